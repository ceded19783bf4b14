#include "keys/new_key.hpp"

#include <openssl/pkcs12.h>

#include "crypto/private_key.hpp"
#include "der/armor.hpp"
#include "keys/openssl_objects.hpp"

namespace hrss::keys {
namespace {

/// OpenSSL's default of 2048 rounds makes guessing cheap.
constexpr int pbkdf2_rounds = 600'000;
constexpr int salt_size = 16;

/// PBES2 with HMAC-SHA-256: OpenSSL 3.0 could not read a key that was derived with HMAC-SM3.
std::string encrypted_key(const Secret& password) {
  const crypto::KeyHandle key(EVP_PKEY_Q_keygen(nullptr, nullptr, "SM2"));
  crypto::require(key != nullptr, "EVP_PKEY_Q_keygen");
  const Handle<PKCS8_PRIV_KEY_INFO, PKCS8_PRIV_KEY_INFO_free> info(EVP_PKEY2PKCS8(key.get()));
  crypto::require(info != nullptr, "EVP_PKEY2PKCS8");
  const Handle<X509_SIG, X509_SIG_free> sealed(PKCS8_encrypt(NID_hmacWithSHA256, EVP_sm4_cbc(), password.c_str(), -1,
                                                             nullptr, salt_size, pbkdf2_rounds, info.get()));
  crypto::require(sealed != nullptr, "PKCS8_encrypt");
  return der::to_pem("ENCRYPTED PRIVATE KEY", encoded(sealed.get(), i2d_X509_SIG));
}

}  // namespace

NewKey::NewKey(const Secret* password)
    : pem_(password != nullptr ? encrypted_key(*password) : crypto::PrivateKey::generate()->to_pem()),
      ring_(open_key_file(Blob(to_bytes(file())),
                          [password] { return Secret(password != nullptr ? password->c_str() : ""); })) {}

NewKey::~NewKey() { OPENSSL_cleanse(pem_.data(), pem_.size()); }

}  // namespace hrss::keys
