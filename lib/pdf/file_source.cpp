#include "pdf/file_source.hpp"

#include <algorithm>
#include <cstring>
#include <stdexcept>
#include <utility>

#include "base/error.hpp"
#include "base/file_view.hpp"
#include "pdf/structure_guard.hpp"

namespace hrss::pdf {
namespace {

thread_local std::exception_ptr read_fault;

Bytes read_noting_fault(FileView file, qpdf_offset_t offset, qpdf_offset_t size) {
  try {
    return file.read(static_cast<std::uint64_t>(offset), static_cast<std::size_t>(size));
  } catch (const CannotRun&) {
    read_fault = std::current_exception();
    throw;
  }
}

}  // namespace

void rethrow_read_fault() {
  if (read_fault) std::rethrow_exception(std::exchange(read_fault, nullptr));
}

void FileSource::load_window(qpdf_offset_t offset) {
  // After a jump, it is mostly for one small object or one section of the table.
  const qpdf_offset_t window_size = offset == window_start_ + std::ssize(window_) ? 16 << 10 : 2 << 10;
  // qpdf reads a little ahead for each token, and then goes back.
  constexpr qpdf_offset_t kept_behind = 256;
  const qpdf_offset_t from = offset - std::min(offset, kept_behind);
  window_ = read_noting_fault(file_, from, std::min(window_size, size_ - from));
  window_start_ = from;
  const auto start = static_cast<std::uint64_t>(from);
  if (misnumbering_ && *misnumbering_ >= start && *misnumbering_ - start < window_.size())
    window_[*misnumbering_ - start] = '0';
}

ByteView FileSource::peek(std::uint64_t offset) {
  constexpr qpdf_offset_t most = 1'536;
  if (offset >= static_cast<std::uint64_t>(size_)) return {};
  const auto from = static_cast<qpdf_offset_t>(offset);
  const qpdf_offset_t to = std::min(from + most, size_);
  if (from < window_start_ || to > window_start_ + std::ssize(window_)) load_window(from);
  return as_bytes(as_text(window_).substr(std::min(static_cast<std::size_t>(from - window_start_), window_.size()),
                                          static_cast<std::size_t>(to - from)));
}

ByteView FileSource::available() {
  if (position_ >= size_) return {};
  if (position_ < window_start_ || position_ >= window_start_ + std::ssize(window_)) load_window(position_);
  return ByteView(window_).subspan(std::min(static_cast<std::size_t>(position_ - window_start_), window_.size()));
}

std::size_t FileSource::read(char* to, std::size_t length) {
  last_offset = std::min(position_, size_);
  std::size_t count = 0;
  for (ByteView piece; count < length && !(piece = available()).empty();) {
    const std::size_t size = std::min(piece.size(), length - count);
    std::memcpy(to + count, piece.data(), size);
    count += size;
    position_ += static_cast<qpdf_offset_t>(size);
  }
  return count;
}

void FileSource::seek(qpdf_offset_t offset, int whence) {
  const qpdf_offset_t origin = whence == SEEK_SET ? 0 : (whence == SEEK_CUR ? position_ : size_);
  if (offset < -origin) throw std::runtime_error("an offset is negative");
  position_ = origin + std::min(offset, size_ + 1 - origin);
  if (guard_ == nullptr || whence != SEEK_SET || position_ >= size_) return;
  const qpdf_offset_t start = std::max<qpdf_offset_t>(0, position_ - StructureGuard::header_room);
  if (start < window_start_ || position_ > window_start_ + std::ssize(window_)) load_window(start);
  const std::string_view rest =
      as_text(window_).substr(std::min(static_cast<std::size_t>(start - window_start_), window_.size()));
  guard_->approach(static_cast<std::uint64_t>(position_), rest.substr(0, static_cast<std::size_t>(position_ - start)));
}

qpdf_offset_t FileSource::findAndSkipNextEOL() {
  const auto skip_while = [&](bool line_end) {
    for (ByteView rest; !(rest = available()).empty() && (rest[0] == '\r' || rest[0] == '\n') == line_end;) ++position_;
    return position_;
  };
  const qpdf_offset_t line_end = skip_while(false);
  skip_while(true);
  return line_end;
}

}  // namespace hrss::pdf
