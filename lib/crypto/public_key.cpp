#include "crypto/public_key.hpp"

#include <openssl/core_names.h>
#include <openssl/err.h>
#include <openssl/rsa.h>
#include <openssl/x509.h>

#include <array>
#include <mutex>

#include "crypto/begun_digests.hpp"
#include "crypto/openssl.hpp"
#include "crypto/sm2_digest.hpp"
#include "crypto/sm2_route.hpp"

namespace hrss::crypto {
namespace {

KeyHandle import_sm2_point(ByteView encoded) {
  // One zero byte is the point at infinity, which OpenSSL imports and anyone can sign for.
  if (encoded.size() != 33 && encoded.size() != 65) return nullptr;
  Bytes point = to_bytes(encoded);
  std::string curve = "SM2";
  std::array parameters{OSSL_PARAM_construct_utf8_string(OSSL_PKEY_PARAM_GROUP_NAME, curve.data(), 0),
                        OSSL_PARAM_construct_octet_string(OSSL_PKEY_PARAM_PUB_KEY, point.data(), point.size()),
                        OSSL_PARAM_construct_end()};
  const KeyContext context(EVP_PKEY_CTX_new_from_name(nullptr, "SM2", nullptr));
  require(context && EVP_PKEY_fromdata_init(context.get()) == 1, "SM2");
  EVP_PKEY* key = nullptr;
  EVP_PKEY_fromdata(context.get(), &key, EVP_PKEY_PUBLIC_KEY, parameters.data());
  return KeyHandle(key);
}

KeyHandle import_key_info(ByteView info) {
  const std::uint8_t* cursor = info.data();
  KeyHandle key(d2i_PUBKEY(nullptr, &cursor, static_cast<long>(info.size())));
  if (!key || (EVP_PKEY_is_a(key.get(), "EC") != 1 && EVP_PKEY_is_a(key.get(), "SM2") != 1)) return key;
  const KeyContext context(EVP_PKEY_CTX_new_from_pkey(nullptr, key.get(), nullptr));
  return context && EVP_PKEY_public_check_quick(context.get()) == 1 ? std::move(key) : nullptr;
}

bool use_pss(EVP_PKEY_CTX* context, Digest mask) {
  if (EVP_PKEY_CTX_set_rsa_padding(context, RSA_PKCS1_PSS_PADDING) <= 0) return false;
  if (EVP_PKEY_CTX_set_rsa_mgf1_md(context, implementation_of(mask)) <= 0) return false;
  // A key with parameters of its own (RFC 4055 3.1) refuses this, and the length that it names then applies.
  EVP_PKEY_CTX_set_rsa_pss_saltlen(context, RSA_PSS_SALTLEN_AUTO);
  return true;
}

bool openssl_verifies_digest(EVP_PKEY* key, Scheme scheme, ByteView digest, ByteView signature) {
  const KeyContext context(EVP_PKEY_CTX_new_from_pkey(nullptr, key, nullptr));
  return context && EVP_PKEY_verify_init(context.get()) == 1 &&
         (scheme.key == KeyType::sm2 ||
          EVP_PKEY_CTX_set_signature_md(context.get(), implementation_of(scheme.digest)) > 0) &&
         (!scheme.pss_mask || use_pss(context.get(), *scheme.pss_mask)) &&
         EVP_PKEY_verify(context.get(), signature.data(), signature.size(), digest.data(), digest.size()) == 1;
}

}  // namespace

class PublicKey::Material {
 public:
  Material(Blob encoded, bool sm2_point) : bytes(std::move(encoded)), is_sm2_point(sm2_point) {}

  EVP_PKEY* key() {
    std::call_once(imported_, [this] {
      key_ = is_sm2_point ? import_sm2_point(bytes) : import_key_info(bytes);
      ERR_clear_error();
    });
    return key_.get();
  }

  /// Of a usable SM2 point, with the standard user ID.
  const Bytes& z() {
    std::call_once(hashed_, [this] { z_ = sm2_z(bytes); });
    return z_;
  }

  const Blob bytes;
  const bool is_sm2_point;

 private:
  std::once_flag imported_;
  KeyHandle key_;
  std::once_flag hashed_;
  Bytes z_;
};

PublicKey::PublicKey() : PublicKey({}, false) {}

PublicKey::PublicKey(Blob bytes, bool is_sm2_point)
    : material_(std::make_shared<Material>(std::move(bytes), is_sm2_point)) {}

PublicKey PublicKey::sm2(Blob point) { return {std::move(point), true}; }

PublicKey PublicKey::from_subject_public_key_info(Blob info) { return {std::move(info), false}; }

KeyType PublicKey::type() const {
  if (material_->is_sm2_point) return KeyType::sm2;
  const auto is = [&](const char* name) { return is_usable() && EVP_PKEY_is_a(material_->key(), name) == 1; };
  if (is("SM2")) return KeyType::sm2;
  if (is("RSA") || is("RSA-PSS")) return KeyType::rsa;
  return is("EC") ? KeyType::ecdsa : KeyType::other;
}

bool PublicKey::is_usable() const { return material_->key() != nullptr; }

bool PublicKey::is_weak() const { return is_usable() && EVP_PKEY_get_security_bits(material_->key()) < 112; }

bool PublicKey::same_as(const PublicKey& other) const {
  const bool same = is_usable() && other.is_usable() && EVP_PKEY_eq(material_->key(), other.material_->key()) == 1;
  ERR_clear_error();
  return same;
}

ByteView PublicKey::encoded() const { return material_->bytes; }

bool PublicKey::verifies(Scheme scheme, ByteView message, ByteView signature, Sm2UserId user_id) const {
  if (!is_usable() || type() != scheme.key) return false;
  if (material_->is_sm2_point && scheme == sm2_with_sm3) {
    const Bytes z = user_id == Sm2UserId::standard ? material_->z() : sm2_z(encoded(), user_id);
    return verifies_digest(scheme, sm3_resuming(z, message), signature);
  }
  const SignatureContext context(material_->key(), user_id == Sm2UserId::standard ? sm2_user_id : "");
  EVP_MD_CTX* digest = context.digest_context.get();
  // Anything but 1 is a refusal: OpenSSL returns -1 for a signature that it cannot decode.
  const bool good =
      EVP_DigestVerifyInit(digest, nullptr, implementation_of(scheme.digest), nullptr, material_->key()) == 1 &&
      (!scheme.pss_mask || use_pss(context.key_context.get(), *scheme.pss_mask)) &&
      EVP_DigestVerify(digest, signature.data(), signature.size(), message.data(), message.size()) == 1;
  ERR_clear_error();
  return good;
}

bool PublicKey::verifies_digest(Scheme scheme, ByteView digest, ByteView signature) const {
  if (!is_usable() || type() != scheme.key) return false;
  const auto by_openssl = [&](ByteView hashed, ByteView value) {
    return openssl_verifies_digest(material_->key(), scheme, hashed, value);
  };
  // A key from a SubjectPublicKeyInfo can name a curve of its own.
  const bool good = material_->is_sm2_point && scheme == sm2_with_sm3
                        ? verifies_sm2(encoded(), digest, signature, by_openssl)
                        : by_openssl(digest, signature);
  ERR_clear_error();
  return good;
}

std::optional<Bytes> PublicKey::digest_info_in(ByteView signature) const {
  if (type() != KeyType::rsa) return std::nullopt;
  const KeyContext context(EVP_PKEY_CTX_new_from_pkey(nullptr, material_->key(), nullptr));
  Bytes info(static_cast<std::size_t>(EVP_PKEY_get_size(material_->key())));
  std::size_t size = info.size();
  const bool good = context && EVP_PKEY_verify_recover_init(context.get()) == 1 &&
                    EVP_PKEY_verify_recover(context.get(), info.data(), &size, signature.data(), signature.size()) == 1;
  ERR_clear_error();
  info.resize(size);
  return good ? std::optional(std::move(info)) : std::nullopt;
}

}  // namespace hrss::crypto
