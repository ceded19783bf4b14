#pragma once

#include "base/bytes.hpp"
#include "crypto/public_key.hpp"

namespace hrss::crypto {

/// SM3(Z ‖ message) for the key with this point (GB/T 32918.2 5.5, 6.1): what a device signs. OpenSSL computes Z only
/// inside its own signatures.
Bytes sm2_digest(ByteView point, ByteView message);
/// Z alone. The point must be on the curve.
Bytes sm2_z(ByteView point, Sm2UserId user_id = Sm2UserId::standard);

}  // namespace hrss::crypto
