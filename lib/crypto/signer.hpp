#pragma once

#include <optional>

#include "base/bytes.hpp"
#include "crypto/public_key.hpp"

namespace hrss::crypto {

/// Whatever holds a private key: a file, a key store, a device.
class Signer {
 public:
  Signer() = default;
  Signer(const Signer&) = delete;
  Signer& operator=(const Signer&) = delete;
  virtual ~Signer() = default;

  /// Signs the message, not a digest of it. For SM2 that is with SM3 and the user ID of GB/T 35276, and the result
  /// may be DER or r and s as bare bytes.
  [[nodiscard]] virtual Bytes sign(ByteView message) const = 0;

  /// Nothing for a device that does not tell; its signatures are still checked against the certificate.
  [[nodiscard]] virtual std::optional<PublicKey> public_key() const = 0;
};

}  // namespace hrss::crypto
