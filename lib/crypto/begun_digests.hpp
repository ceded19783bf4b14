#pragma once

#include "base/bytes.hpp"

namespace hrss::crypto {

/// SM3(Z ‖ message). Signatures under one seal differ only in their last bytes, and hashing the seal's picture costs
/// about as much as a verification by table. So a few states are kept that have seen all but the end of a message, and
/// hashing goes on from a copy when Z and all those bytes are the same.
Bytes sm3_resuming(ByteView z, ByteView message);

}  // namespace hrss::crypto
