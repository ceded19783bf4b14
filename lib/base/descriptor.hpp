#pragma once

#include <string>
#include <utility>

#include "base/file_view.hpp"

namespace hrss {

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
  [[nodiscard]] FileView view() const { return FileView(number_); }

 private:
  int number_;
};

/// False on failure, with the cause in errno.
bool write_fully(int descriptor, ByteView bytes);

/// A file without a name or a place on the disk, positioned at its start.
Descriptor memory_file(ByteView content);

/// What errno says now.
std::string system_reason();

}  // namespace hrss
