#pragma once

#include <functional>
#include <string>
#include <utility>

#include "base/bytes.hpp"

namespace hrss {

using ByteSink = std::function<void(ByteView)>;

/// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  Descriptor(const Descriptor&) = delete;
  Descriptor& operator=(const Descriptor&) = delete;
  ~Descriptor();

  [[nodiscard]] int get() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }

 private:
  int number_;
};

/// False on failure, with the cause in errno.
bool write_fully(int descriptor, ByteView bytes);

/// A file that lives in memory only, positioned at its start.
Descriptor memory_file(ByteView content);

std::uint64_t size_of(int descriptor);
/// Fewer bytes where the file ends.
Bytes read_at(int descriptor, std::uint64_t offset, std::size_t size);
/// The same in pieces. Returns how many bytes there were.
std::uint64_t stream_at(int descriptor, std::uint64_t offset, std::uint64_t size, const ByteSink& sink);
/// Throws CannotRun, naming the file that is open there. `reason` is a value of errno.
[[noreturn]] void fail_as_unreadable(int descriptor, int reason);

/// What errno says now.
std::string system_reason();

}  // namespace hrss
