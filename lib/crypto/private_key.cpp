#include "crypto/private_key.hpp"

#include <openssl/decoder.h>
#include <openssl/err.h>
#include <openssl/pem.h>

#include "crypto/openssl.hpp"
#include "der/element.hpp"

namespace hrss::crypto {
namespace {

KeyHandle decode_private_key(ByteView der) {
  // The decoder also takes public keys and parameters. Every private key form opens with a version and has a secret.
  if (!der::has_tag_at(der, {0}, der::Tag::integer) || !der::peek(der, {2})) return nullptr;
  EVP_PKEY* key = nullptr;
  const Handle<OSSL_DECODER_CTX, OSSL_DECODER_CTX_free> decoder(
      OSSL_DECODER_CTX_new_for_pkey(&key, "DER", nullptr, nullptr, EVP_PKEY_KEYPAIR, nullptr, nullptr));
  require(decoder != nullptr, "OSSL_DECODER_CTX_new_for_pkey");
  const std::uint8_t* cursor = der.data();
  std::size_t size = der.size();
  OSSL_DECODER_from_data(decoder.get(), &cursor, &size);
  ERR_clear_error();
  return KeyHandle(key);
}

}  // namespace

PrivateKey::PrivateKey(evp_pkey_st* key) : key_(key, EVP_PKEY_free) { require(key != nullptr, "EVP_PKEY_new"); }

std::shared_ptr<PrivateKey> PrivateKey::generate(KeyType type) {
  if (type == KeyType::sm2) return std::make_shared<PrivateKey>(EVP_PKEY_Q_keygen(nullptr, nullptr, "SM2"));
  if (type == KeyType::ecdsa) return std::make_shared<PrivateKey>(EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"));
  return std::make_shared<PrivateKey>(EVP_PKEY_Q_keygen(nullptr, nullptr, "RSA", std::size_t{2048}));
}

std::shared_ptr<PrivateKey> PrivateKey::from_der(ByteView der) {
  KeyHandle key = decode_private_key(der);
  return key ? std::make_shared<PrivateKey>(key.release()) : nullptr;
}

Scheme PrivateKey::scheme() const {
  if (EVP_PKEY_is_a(key_.get(), "SM2") == 1) return sm2_with_sm3;
  return {EVP_PKEY_is_a(key_.get(), "RSA") == 1 ? KeyType::rsa : KeyType::ecdsa, Digest::sha256};
}

Bytes PrivateKey::sign(ByteView message) const {
  const SignatureContext context(key_.get(), sm2_user_id);
  EVP_MD_CTX* digest = context.digest_context.get();
  Bytes signature(static_cast<std::size_t>(EVP_PKEY_get_size(key_.get())));
  std::size_t size = signature.size();
  require(EVP_DigestSignInit(digest, nullptr, implementation_of(scheme().digest), nullptr, key_.get()) == 1 &&
              EVP_DigestSign(digest, signature.data(), &size, message.data(), message.size()) == 1,
          "EVP_DigestSign");
  signature.resize(size);
  return signature;
}

std::optional<PublicKey> PrivateKey::public_key() const {
  // A provider for a device may keep even the public half to itself.
  if (i2d_PUBKEY(key_.get(), nullptr) > 0) return PublicKey::from_subject_public_key_info(Blob(public_key_info()));
  ERR_clear_error();
  return std::nullopt;
}

Bytes PrivateKey::public_key_info() const { return encoded(key_.get(), i2d_PUBKEY); }

std::string PrivateKey::to_pem() const {
  const Handle<BIO, BIO_free> memory(BIO_new(BIO_s_secmem()));
  require(memory && PEM_write_bio_PrivateKey(memory.get(), key_.get(), nullptr, nullptr, 0, nullptr, nullptr) == 1,
          "PEM_write_bio_PrivateKey");
  std::string pem(BIO_ctrl_pending(memory.get()), '\0');
  BIO_read(memory.get(), pem.data(), static_cast<int>(pem.size()));
  return pem;
}

}  // namespace hrss::crypto
