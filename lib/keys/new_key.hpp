#pragma once

#include "keys/key_ring.hpp"

namespace hrss::keys {

/// A new SM2 key, as the PEM of its PKCS#8.
class NewKey {
 public:
  /// Encrypted, unless the password is null.
  explicit NewKey(const Secret* password);
  NewKey(const NewKey&) = delete;
  NewKey& operator=(const NewKey&) = delete;
  ~NewKey();

  [[nodiscard]] ByteView file() const { return as_bytes(pem_); }
  /// Read back from file(), so that nothing is requested for a key that its password would not open.
  [[nodiscard]] const KeyRing& ring() const { return ring_; }

 private:
  std::string pem_;
  KeyRing ring_;
};

}  // namespace hrss::keys
