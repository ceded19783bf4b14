// Internal.
#pragma once

#include "crypto/openssl.hpp"

namespace hrss::crypto {

/// Signatures under one seal differ only in their last bytes, and hashing the seal's picture costs a quarter of a
/// verification. So each thread keeps a few verifications that have seen all but the end of a message, and goes on from
/// a copy when key and bytes are the same.
bool is_worth_resuming(ByteView message);

/// SM2 with SM3 and the standard user ID. `key_bytes` are those that the key was made from.
bool verifies_resuming(EVP_PKEY* key, ByteView key_bytes, ByteView message, ByteView signature);

}  // namespace hrss::crypto
