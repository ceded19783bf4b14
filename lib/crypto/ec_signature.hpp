#pragma once

#include <optional>
#include <vector>

#include "base/bytes.hpp"
#include "base/message.hpp"

namespace hrss::crypto {

struct EcSignature {
  /// SEQUENCE { r, s } in strict DER, the only form that OpenSSL verifies.
  Bytes der;
  std::vector<Code> deviations;
};

/// Finds r and s in each form that vendors and devices write an SM2 or ECDSA signature in.
std::optional<EcSignature> normalize_ec_signature(ByteView value);

}  // namespace hrss::crypto
