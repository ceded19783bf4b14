#include "zip/buffered_file.hpp"

#include <unistd.h>

#include <algorithm>

#include "base/descriptor.hpp"

namespace hrss::zip {
namespace {

constexpr std::size_t most_buffered = 128 << 10;

bool write_at(int file, ByteView bytes, std::uint64_t offset) {
  return lseek(file, static_cast<off_t>(offset), SEEK_SET) >= 0 && write_fully(file, bytes);
}

}  // namespace

std::int64_t BufferedInput::read(FileView file, std::span<std::uint8_t> into, std::uint64_t offset) {
  if (offset >= start_ && offset - start_ <= kept_.size() && into.size() <= kept_.size() - (offset - start_)) {
    std::copy_n(kept_.data() + (offset - start_), into.size(), into.data());
    return std::ssize(into);
  }
  const std::int64_t count = file.try_read(offset, into);
  // The first read is of the last 64 KiB, and so of all of a usual document.
  if (count > 0 && kept_.empty() && !file.is_in_memory()) {
    start_ = offset;
    kept_ = to_bytes(into.first(std::min(static_cast<std::size_t>(count), most_buffered)));
  }
  return count;
}

bool BufferedOutput::write(int file, ByteView bytes, std::uint64_t offset) {
  if (offset < start_) {
    const ByteView written_before = bytes.first(std::min<std::uint64_t>(bytes.size(), start_ - offset));
    return write_at(file, written_before, offset) && write(file, bytes.subspan(written_before.size()), start_);
  }
  held_.resize(std::max<std::uint64_t>(held_.size(), offset - start_ + bytes.size()));
  std::copy_n(bytes.data(), bytes.size(), held_.data() + (offset - start_));
  return held_.size() < most_buffered || flush(file);
}

bool BufferedOutput::flush(int file) {
  if (!write_at(file, held_, start_)) return false;
  start_ += held_.size();
  held_.clear();
  return true;
}

}  // namespace hrss::zip
