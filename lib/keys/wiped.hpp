// Internal.
#pragma once

#include <openssl/crypto.h>

namespace hrss::keys {

/// A buffer that is overwritten when it goes out of scope.
template <class Buffer>
struct Wiped {
  Buffer buffer{};
  ~Wiped() { OPENSSL_cleanse(buffer.data(), buffer.size()); }
};

}  // namespace hrss::keys
