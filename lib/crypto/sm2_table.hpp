#pragma once

#include <memory>

#include "base/bytes.hpp"

namespace hrss::crypto {

/// Verifies under one SM2 key by adding up stored multiples of the key and of the base point, and doubles nothing.
/// The arithmetic of the field and the curve is OpenSSL's. Its time depends on the values, so no secret may come here.
/// It never changes once it is built, and any number of threads may use it.
class Sm2Table {
 public:
  /// Takes 0.7 MiB, and the time of about seven verifications. The point must be one of a usable key.
  explicit Sm2Table(ByteView point);
  Sm2Table(const Sm2Table&) = delete;
  Sm2Table& operator=(const Sm2Table&) = delete;
  ~Sm2Table();

  /// What EVP_PKEY_verify says: GB/T 32918.2 7.1, for the SM3 of Z and the message, and a signature in strict DER.
  [[nodiscard]] bool verifies(ByteView digest, ByteView signature) const;

 private:
  class Multiples;
  std::unique_ptr<const Multiples> key_;
};

}  // namespace hrss::crypto
