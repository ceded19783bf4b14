#pragma once

#include "base/bytes.hpp"

namespace hrss::crypto {

/// SM3(Z ‖ message) for the key with this point (GB/T 32918.2 5.5, 6.1): what a device signs. OpenSSL computes Z only
/// inside its own signatures.
Bytes sm2_digest(ByteView point, ByteView message);

}  // namespace hrss::crypto
