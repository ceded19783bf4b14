#include "base/file_view.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "base/error.hpp"
#include "messages/files.hpp"

namespace hrss {

ByteView FileView::part(std::uint64_t offset, std::uint64_t count) const {
  const ByteView rest = content_.subspan(std::min<std::uint64_t>(offset, content_.size()));
  return rest.first(std::min<std::uint64_t>(count, rest.size()));
}

std::uint64_t FileView::size() const {
  if (is_in_memory()) return content_.size();
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) fail_as_unreadable(errno);
  return static_cast<std::uint64_t>(status.st_size);
}

std::int64_t FileView::try_read(std::uint64_t offset, std::span<std::uint8_t> into) const {
  if (is_in_memory()) {
    const ByteView bytes = part(offset, into.size());
    std::copy_n(bytes.data(), bytes.size(), into.data());
    return std::ssize(bytes);
  }
  constexpr std::uint64_t beyond_any_file = std::uint64_t{1} << 62;
  return pread(descriptor_, into.data(), into.size(), static_cast<off_t>(std::min(offset, beyond_any_file)));
}

Bytes FileView::read(std::uint64_t offset, std::size_t count) const {
  if (is_in_memory()) return to_bytes(part(offset, count));
  Bytes bytes(count);
  const std::int64_t result = try_read(offset, bytes);
  if (result < 0) fail_as_unreadable(errno);
  bytes.resize(static_cast<std::size_t>(result));
  return bytes;
}

std::uint64_t FileView::stream(std::uint64_t offset, std::uint64_t count, const ByteSink& sink) const {
  constexpr std::uint64_t piece_size = std::uint64_t{64} << 10;
  std::uint64_t passed = 0;
  while (passed < count) {
    const std::uint64_t wanted = std::min(piece_size, count - passed);
    const Bytes from_disk = is_in_memory() ? Bytes() : read(offset + passed, wanted);
    const ByteView piece = is_in_memory() ? part(offset + passed, wanted) : ByteView(from_disk);
    if (piece.empty()) break;
    sink(piece);
    passed += piece.size();
  }
  return passed;
}

void FileView::fail_as_unreadable(int reason) const {
  std::error_code unknown;
  const std::string path = std::filesystem::read_symlink("/proc/self/fd/" + std::to_string(descriptor_), unknown);
  throw CannotRun(code::file_unreadable,
                  {{"path", unknown ? "-" : path}, {"reason", std::generic_category().message(reason)}});
}

}  // namespace hrss
