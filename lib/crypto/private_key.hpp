#pragma once

#include <memory>
#include <string>

#include "crypto/signer.hpp"

struct evp_pkey_st;

namespace hrss::crypto {

/// A key that OpenSSL holds, itself or through a provider. SM2 keys sign with SM3, others with SHA-256.
class PrivateKey final : public Signer {
 public:
  /// Takes over the handle.
  explicit PrivateKey(evp_pkey_st* key);

  static std::shared_ptr<PrivateKey> generate(KeyType type = KeyType::sm2);
  /// PKCS#8 or SEC1, not encrypted; null for anything else.
  static std::shared_ptr<PrivateKey> from_der(ByteView der);

  [[nodiscard]] Bytes sign(ByteView message) const override;
  [[nodiscard]] std::optional<PublicKey> public_key() const override;

  [[nodiscard]] Scheme scheme() const;
  [[nodiscard]] Bytes public_key_info() const;
  /// PKCS#8, not encrypted.
  [[nodiscard]] std::string to_pem() const;

 private:
  std::unique_ptr<evp_pkey_st, void (*)(evp_pkey_st*)> key_;
};

}  // namespace hrss::crypto
