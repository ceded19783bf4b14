#include "base/descriptor.hpp"

#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "base/error.hpp"
#include "messages/files.hpp"
#include "messages/running.hpp"

namespace hrss {
namespace {

[[noreturn]] void fail() { throw CannotRun(code::internal_error, {{"reason", system_reason()}}); }

}  // namespace

Descriptor::~Descriptor() {
  if (is_open()) close(number_);
}

bool write_fully(int descriptor, ByteView bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes = bytes.subspan(static_cast<std::size_t>(written));
  }
  return true;
}

Descriptor memory_file(ByteView content) {
  Descriptor file(memfd_create("hrss-seal", MFD_CLOEXEC));
  if (!file.is_open() || !write_fully(file.get(), content) || lseek(file.get(), 0, SEEK_SET) != 0) fail();
  return file;
}

std::uint64_t size_of(int descriptor) {
  struct stat status {};
  if (fstat(descriptor, &status) != 0) fail();
  return static_cast<std::uint64_t>(status.st_size);
}

Bytes read_at(int descriptor, std::uint64_t offset, std::size_t size) {
  constexpr std::uint64_t beyond_any_file = std::uint64_t{1} << 62;
  Bytes bytes(size);
  const ssize_t count = pread(descriptor, bytes.data(), size, static_cast<off_t>(std::min(offset, beyond_any_file)));
  if (count < 0) fail_as_unreadable(descriptor, errno);
  bytes.resize(static_cast<std::size_t>(count));
  return bytes;
}

std::uint64_t stream_at(int descriptor, std::uint64_t offset, std::uint64_t size, const ByteSink& sink) {
  constexpr std::uint64_t piece_size = std::uint64_t{64} << 10;
  std::uint64_t passed = 0;
  while (passed < size) {
    const Bytes piece = read_at(descriptor, offset + passed, std::min(piece_size, size - passed));
    if (piece.empty()) break;
    sink(piece);
    passed += piece.size();
  }
  return passed;
}

void fail_as_unreadable(int descriptor, int reason) {
  std::error_code unknown;
  const std::string path = std::filesystem::read_symlink("/proc/self/fd/" + std::to_string(descriptor), unknown);
  throw CannotRun(code::file_unreadable,
                  {{"path", unknown ? "-" : path}, {"reason", std::generic_category().message(reason)}});
}

std::string system_reason() { return std::generic_category().message(errno); }

}  // namespace hrss
