#include "keys/delivered_keys.hpp"

#include <openssl/core_names.h>
#include <openssl/ec.h>
#include <openssl/param_build.h>

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "crypto/private_key.hpp"
#include "der/oids.hpp"
#include "der/values.hpp"
#include "keys/openssl_objects.hpp"
#include "keys/wiped.hpp"
#include "messages/keys.hpp"
#include "seal/kind.hpp"

namespace hrss::keys {
namespace {

using crypto::require;
using der::Tag;
using KeyPtr = std::shared_ptr<const crypto::Signer>;

constexpr std::size_t number_size = 32;
constexpr std::size_t sm4_block = 16;
constexpr std::uint8_t uncompressed = 4;

/// Null unless it is from 1 to n - 2 (GB/T 32918.1 6.1).
KeyPtr key_of_number(ByteView bytes) {
  const Handle<EC_GROUP, EC_GROUP_free> curve(EC_GROUP_new_by_curve_name(NID_sm2));
  require(curve != nullptr, "EC_GROUP_new_by_curve_name");
  const Handle<BIGNUM, BN_clear_free> number(BN_secure_new());
  const Handle<BIGNUM, BN_free> limit(BN_dup(EC_GROUP_get0_order(curve.get())));
  require(number && limit && BN_sub_word(limit.get(), 1) == 1 &&
              BN_bin2bn(bytes.data(), static_cast<int>(bytes.size()), number.get()) != nullptr,
          "BN_bin2bn");
  if (BN_is_zero(number.get()) == 1 || BN_cmp(number.get(), limit.get()) >= 0) return nullptr;
  const Handle<EC_POINT, EC_POINT_free> point(EC_POINT_new(curve.get()));
  Bytes octets(1 + 2 * number_size);
  require(point && EC_POINT_mul(curve.get(), point.get(), number.get(), nullptr, nullptr, nullptr) == 1 &&
              EC_POINT_point2oct(curve.get(), point.get(), POINT_CONVERSION_UNCOMPRESSED, octets.data(), octets.size(),
                                 nullptr) == octets.size(),
          "EC_POINT_mul");
  const Handle<OSSL_PARAM_BLD, OSSL_PARAM_BLD_free> parts(OSSL_PARAM_BLD_new());
  require(parts && OSSL_PARAM_BLD_push_utf8_string(parts.get(), OSSL_PKEY_PARAM_GROUP_NAME, "SM2", 0) == 1 &&
              OSSL_PARAM_BLD_push_BN(parts.get(), OSSL_PKEY_PARAM_PRIV_KEY, number.get()) == 1 &&
              OSSL_PARAM_BLD_push_octet_string(parts.get(), OSSL_PKEY_PARAM_PUB_KEY, octets.data(), octets.size()) == 1,
          "OSSL_PARAM_BLD_push");
  const Handle<OSSL_PARAM, OSSL_PARAM_free> parameters(OSSL_PARAM_BLD_to_param(parts.get()));
  const crypto::KeyContext context(EVP_PKEY_CTX_new_from_name(nullptr, "SM2", nullptr));
  EVP_PKEY* key = nullptr;
  require(parameters && context && EVP_PKEY_fromdata_init(context.get()) == 1 &&
              EVP_PKEY_fromdata(context.get(), &key, EVP_PKEY_KEYPAIR, parameters.get()) == 1,
          "EVP_PKEY_fromdata");
  return std::make_shared<crypto::PrivateKey>(key);
}

/// Null unless it is the number of that public key.
KeyPtr key_matching(ByteView number, const crypto::PublicKey& wanted) {
  const KeyPtr key = key_of_number(number);
  const auto own = key ? key->public_key() : std::nullopt;
  return own && own->same_as(wanted) ? key : nullptr;
}

/// With or without the byte that gives its form.
crypto::PublicKey point_of(ByteView bytes) {
  Bytes point = bytes.size() == 2 * number_size ? Bytes{uncompressed} : Bytes{};
  append(point, bytes);
  return crypto::PublicKey::sm2(Blob(std::move(point)));
}

std::optional<Bytes> from_digits(std::string_view text) {
  Wiped<std::string> digits{without(without(text, white_space), ":")};
  if (digits.buffer.starts_with("0x") || digits.buffer.starts_with("0X")) {
    if (auto bytes = from_hex(std::string_view(digits.buffer).substr(2))) return bytes;
  }
  // Java's BigInteger prints no leading zero.
  const Wiped<std::string> even{std::string(digits.buffer.size() % 2, '0') + digits.buffer};
  if (auto bytes = from_hex(even.buffer)) return bytes;
  return from_base64(digits.buffer);
}

/// The number and the point may each have their own line, and their own base64 padding.
Bytes bare_bytes(std::string_view text) {
  const std::vector<std::string_view> parts = words(text);
  if (parts.size() != 2 || parts[0].size() >= parts[1].size()) return from_digits(text).value_or(Bytes{});
  auto number = from_digits(parts[0]);
  const auto point = from_digits(parts[1]);
  if (!number || !point || point->size() < 2 * number_size) return from_digits(text).value_or(Bytes{});
  append(*number, *point);
  return std::move(*number);
}

/// It may have lost a leading zero, or have been padded with many.
bool has_size_of_number(ByteView bytes) {
  return bytes.size() >= number_size - 1 && bytes.size() <= 2 * number_size &&
         without_leading_zeros(bytes).size() <= number_size;
}

/// With the padding still on.
Bytes decrypt_cfca(ByteView sealed, const Secret& password) {
  crypto::Hasher hasher(crypto::Digest::sm3);
  hasher.update(as_bytes(password.c_str()));
  hasher.update(Bytes{0, 0, 0, 1});
  const Wiped<Bytes> iv_and_key{hasher.finish()};
  const Handle<EVP_CIPHER_CTX, EVP_CIPHER_CTX_free> cipher(EVP_CIPHER_CTX_new());
  Bytes plain(sealed.size());
  int size = 0;
  require(cipher &&
              EVP_DecryptInit(cipher.get(), EVP_sm4_cbc(), &iv_and_key.buffer.at(sm4_block),
                              iv_and_key.buffer.data()) == 1 &&
              EVP_CIPHER_CTX_set_padding(cipher.get(), 0) == 1 &&
              EVP_DecryptUpdate(cipher.get(), plain.data(), &size, sealed.data(), static_cast<int>(sealed.size())) == 1,
          "EVP_DecryptUpdate");
  return plain;
}

ByteView without_padding(ByteView plain) {
  const std::size_t count = plain.back();
  const bool is_padded = count <= sm4_block && std::ranges::count(plain.last(count), plain.back()) == plain.back();
  return is_padded ? plain.first(plain.size() - count) : plain;
}

/// The file has no checksum, but damage garbles only part of CBC and a wrong password all of it. So the password is
/// right if the number is whole, or if half of the last block is still padding.
bool shows_right_password(ByteView plain, const crypto::PublicKey& key) {
  for (const std::size_t size : {number_size, number_size + 1}) {
    const auto padding = static_cast<std::uint8_t>(sm4_block - size % sm4_block);
    if (std::ranges::count(plain.last(sm4_block), padding) >= 8) return true;
    if (plain.size() > size && key_matching(plain.first(size), key)) return true;
  }
  return false;
}

}  // namespace

KeyPtr read_bare_key(std::string_view text) {
  const Wiped<Bytes> decoded_text{bare_bytes(text)};
  const ByteView bytes = decoded_text.buffer;
  if (has_size_of_number(bytes)) return key_of_number(bytes);
  if (bytes.size() > number_size && point_of(bytes).is_usable()) throw CannotRun(code::key_is_public);
  bool has_point = false;
  for (const std::size_t point_size : {2 * number_size + 1, 2 * number_size}) {
    const ByteView number = bytes.first(bytes.size() - std::min(bytes.size(), point_size));
    if (!has_size_of_number(number)) continue;
    const crypto::PublicKey point = point_of(bytes.last(point_size));
    if (KeyPtr key = key_matching(number, point)) return key;
    has_point = has_point || point.is_usable();
  }
  if (has_point) throw Malformed(code::key_halves_differ);
  return nullptr;
}

bool is_cfca_file(ByteView der) {
  return der::has_tag_at(der, {0}, Tag::integer) && der::oid_at(der, {1, 0}) == oid::gm_data &&
         der::has_tag_at(der, {1, 1}, Tag::oid);
}

KeyRing open_cfca_file(const Blob& der, const std::function<const std::vector<Secret>&()>& ask_spellings) {
  std::string cipher;
  Blob sealed;
  pki::CertificatePtr certificate;
  der::parse(der, [&](der::Reader& reader) {
    return reader.sequence("SM2File", [&](der::Reader& fields) {
      fields.integer("version");
      fields.sequence("privateKey", [&](der::Reader& part) {
        part.oid("type");
        cipher = part.oid("cipher");
        sealed = part.octets("encryptedKey");
      });
      fields.sequence("publicCert", [&](der::Reader& part) {
        part.oid("type");
        certificate = pki::read_wrapped_certificate(part, "certificate");
      });
    });
  });
  // Both mean SM4-CBC here.
  if (cipher != "1.2.156.10197.1.104" && cipher != "1.2.156.10197.1.104.2")
    throw CannotRun(code::key_cipher_unsupported);
  if (sealed.empty() || sealed.size() % sm4_block != 0 || !certificate->key.is_usable())
    throw Malformed(code::key_file_altered);
  for (const Secret& password : ask_spellings()) {
    const Wiped<Bytes> plain{decrypt_cfca(sealed, password)};
    if (KeyPtr key = key_matching(without_padding(plain.buffer), certificate->key))
      return {{std::move(key)}, {certificate}};
    if (shows_right_password(plain.buffer, certificate->key)) throw Malformed(code::key_file_altered);
  }
  throw CannotRun(code::password_wrong);
}

void refuse_lookalike(ByteView der) {
  const auto has = [&](std::initializer_list<int> positions, Tag tag) { return der::has_tag_at(der, positions, tag); };
  const seal::Kind kind = seal::kind_of(der);
  if (kind == seal::Kind::certificate) throw CannotRun(code::key_is_certificate);
  if (kind == seal::Kind::certificate_request) throw CannotRun(code::key_is_request);
  if (has({0, 0}, Tag::oid) && has({1}, Tag::bit_string)) throw CannotRun(code::key_is_public);
  // SM2EnvelopedKey of GB/T 35276, or the signedAndEnvelopedData of GB/T 35275 that some CAs send in its place.
  const bool is_enveloped_key = has({1, 0}, Tag::integer) && has({2}, Tag::bit_string) && has({3}, Tag::bit_string);
  if (is_enveloped_key || der::oid_at(der, {0}) == "1.2.156.10197.6.1.4.2.4") throw CannotRun(code::key_is_enveloped);
}

}  // namespace hrss::keys
