#pragma once

#include <functional>

#include "base/bytes.hpp"

namespace hrss::crypto {

/// Each gives the same answers. `never` and `always` are there to show that, and to measure.
enum class TableUse { when_it_pays, never, always };

/// For the whole process, so it is for a program to call, before it verifies.
void set_table_use(TableUse use);

using DigestCheck = std::function<bool(ByteView digest, ByteView signature)>;

/// An SM2 signature over a digest, under the usable key with this point. It goes to the key's table, if that key has
/// recurred and tables are faster than the OpenSSL at hand, and else to `by_openssl`.
bool verifies_sm2(ByteView point, ByteView digest, ByteView signature, const DigestCheck& by_openssl);

}  // namespace hrss::crypto
