// Internal.
#pragma once

#include <cstdint>

#include "base/file_view.hpp"

/// libzip reads and writes in pieces of a few bytes, and a system call for each would cost more than all its own work.
namespace hrss::zip {

/// Keeps the piece of a file on the disk that was read first.
class BufferedInput {
 public:
  /// As pread().
  std::int64_t read(FileView file, std::span<std::uint8_t> into, std::uint64_t offset);

 private:
  std::uint64_t start_ = 0;
  Bytes kept_;
};

/// Holds back the end of what is written to an empty file. Each function is false on failure, with the cause in errno.
class BufferedOutput {
 public:
  /// The offset is not past the end.
  bool write(int file, ByteView bytes, std::uint64_t offset);
  bool flush(int file);

  [[nodiscard]] std::uint64_t size() const { return start_ + held_.size(); }

 private:
  std::uint64_t start_ = 0;
  Bytes held_;
};

}  // namespace hrss::zip
