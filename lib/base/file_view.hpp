#pragma once

#include <functional>

#include "base/bytes.hpp"

namespace hrss {

using ByteSink = std::function<void(ByteView)>;

/// A file that can be read at any place, whether it is open or lies in memory. Either must outlive the view.
class FileView {
 public:
  FileView() = default;
  explicit FileView(int descriptor) : descriptor_(descriptor) {}
  explicit FileView(ByteView content) : content_(content) {}

  [[nodiscard]] bool is_in_memory() const { return descriptor_ < 0; }
  /// To hand to another program. There is none for a file in memory.
  [[nodiscard]] int descriptor() const { return descriptor_; }

  [[nodiscard]] std::uint64_t size() const;
  /// Fewer bytes where the file ends.
  [[nodiscard]] Bytes read(std::uint64_t offset, std::size_t count) const;
  /// The same in pieces. Returns how many bytes there were.
  std::uint64_t stream(std::uint64_t offset, std::uint64_t count, const ByteSink& sink) const;
  /// As pread(), for callers that nothing may be thrown through.
  [[nodiscard]] std::int64_t try_read(std::uint64_t offset, std::span<std::uint8_t> into) const;

  /// Throws CannotRun, naming the file. `reason` is a value of errno.
  [[noreturn]] void fail_as_unreadable(int reason) const;

 private:
  [[nodiscard]] ByteView part(std::uint64_t offset, std::uint64_t count) const;

  int descriptor_ = -1;
  ByteView content_;
};

}  // namespace hrss
