#pragma once

#include "base/bytes.hpp"

namespace hrss {

enum class ByteOrder { big, little };

/// An unsigned field of up to 8 bytes in a binary header. Bytes past the end read as zero.
inline std::uint64_t number_at(ByteView bytes, std::size_t offset, std::size_t size, ByteOrder order = ByteOrder::big) {
  std::uint64_t value = 0;
  for (std::size_t i = 0; i < size; ++i) {
    const std::size_t at = offset + (order == ByteOrder::big ? i : size - 1 - i);
    value = value << 8 | (at < bytes.size() ? bytes[at] : 0);
  }
  return value;
}

}  // namespace hrss
