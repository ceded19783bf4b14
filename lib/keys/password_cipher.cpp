#include "keys/password_cipher.hpp"

#include <openssl/pkcs12.h>

#include <array>
#include <climits>

#include "crypto/openssl.hpp"
#include "keys/wiped.hpp"

namespace hrss::keys {
namespace {

ByteView bytes_of(const ASN1_STRING* text) {
  return {ASN1_STRING_get0_data(text), static_cast<std::size_t>(ASN1_STRING_length(text))};
}

template <class T, auto release>
Handle<T, release> parameters_of(const X509_ALGOR* algorithm, int wanted, const ASN1_ITEM* item) {
  if (OBJ_obj2nid(algorithm->algorithm) != wanted) return nullptr;
  return Handle<T, release>(static_cast<T*>(ASN1_TYPE_unpack_sequence(item, algorithm->parameter)));
}

bool is_hmac_sm3(const X509_ALGOR* function) {
  std::array<char, 32> dotted{};
  if (function == nullptr || OBJ_obj2txt(dotted.data(), dotted.size(), function->algorithm, 1) <= 0) return false;
  const std::string_view id = dotted.data();
  return id == "1.2.156.10197.1.401.2" || id == "1.2.156.10197.1.401.3.1";
}

/// RFC 8018 6.2.2, from OpenSSL's parts. Empty on failure.
Bytes decrypt_with_sm3(const PBKDF2PARAM& derivation, const X509_ALGOR& encryption, ByteView data,
                       const char* password) {
  std::array<char, 80> name{};
  OBJ_obj2txt(name.data(), name.size(), encryption.algorithm, 0);
  const Handle<EVP_CIPHER, EVP_CIPHER_free> cipher(EVP_CIPHER_fetch(nullptr, name.data(), nullptr));
  const Handle<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> context(EVP_CIPHER_CTX_new());
  const long rounds = ASN1_INTEGER_get(derivation.iter);
  if (!cipher || !context || rounds < 1 || rounds > INT_MAX || ASN1_TYPE_get(derivation.salt) != V_ASN1_OCTET_STRING ||
      EVP_DecryptInit_ex(context.get(), cipher.get(), nullptr, nullptr, nullptr) != 1 ||
      EVP_CIPHER_asn1_to_param(context.get(), encryption.parameter) <= 0)
    return {};
  const ByteView salt = bytes_of(derivation.salt->value.octet_string);
  Wiped<Bytes> key{Bytes(static_cast<std::size_t>(EVP_CIPHER_CTX_get_key_length(context.get())))};
  Wiped<Bytes> plain{Bytes(data.size() + EVP_MAX_BLOCK_LENGTH)};
  int body = 0;
  int last = 0;
  const bool good =
      PKCS5_PBKDF2_HMAC(password, -1, salt.data(), static_cast<int>(salt.size()), static_cast<int>(rounds),
                        crypto::implementation_of(crypto::Digest::sm3), static_cast<int>(key.buffer.size()),
                        key.buffer.data()) == 1 &&
      EVP_DecryptInit_ex(context.get(), nullptr, nullptr, key.buffer.data(), nullptr) == 1 &&
      EVP_DecryptUpdate(context.get(), plain.buffer.data(), &body, data.data(), static_cast<int>(data.size())) == 1 &&
      EVP_DecryptFinal_ex(context.get(), plain.buffer.data() + body, &last) == 1;
  return good ? Bytes(plain.buffer.begin(), plain.buffer.begin() + body + last) : Bytes();
}

}  // namespace

void* decrypt_item(const X509_ALGOR* scheme, const ASN1_OCTET_STRING* data, const char* password,
                   const ASN1_ITEM* item) {
  if (scheme == nullptr || data == nullptr) return nullptr;
  const auto both = parameters_of<PBE2PARAM, PBE2PARAM_free>(scheme, NID_pbes2, ASN1_ITEM_rptr(PBE2PARAM));
  const auto derivation =
      both ? parameters_of<PBKDF2PARAM, PBKDF2PARAM_free>(both->keyfunc, NID_id_pbkdf2, ASN1_ITEM_rptr(PBKDF2PARAM))
           : nullptr;
  // GmSSL derives with an HMAC-SM3 that OpenSSL 3.0 has no name for, and can be taught only for the whole process.
  if (!derivation || !is_hmac_sm3(derivation->prf)) return PKCS12_item_decrypt_d2i(scheme, item, password, -1, data, 1);
  const Wiped<Bytes> plain{decrypt_with_sm3(*derivation, *both->encryption, bytes_of(data), password)};
  const std::uint8_t* cursor = plain.buffer.data();
  return plain.buffer.empty() ? nullptr : ASN1_item_d2i(nullptr, &cursor, static_cast<long>(plain.buffer.size()), item);
}

}  // namespace hrss::keys
