#include "base/input_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <memory>

#include "base/error.hpp"
#include "base/guest.hpp"
#include "messages/files.hpp"
#include "messages/library.hpp"
#include "messages/limits.hpp"

namespace hrss {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t head_size = 4096;
constexpr std::uint64_t piece_size = std::uint64_t{128} << 10;
constexpr std::uint64_t largest_taken_in = std::uint64_t{256} << 10;

[[noreturn]] void fail_to_read(const std::string& path, const std::string& reason) {
  throw CannotRun(code::file_unreadable, {{"path", path}, {"reason", reason}});
}

/// A large allocation starts 16 bytes into a page, and AMD processors copy pages there four times more slowly.
std::span<std::uint8_t> aligned_room(Bytes& storage, std::size_t size) {
  constexpr std::size_t cache_line = 64;
  storage.resize(size + cache_line);
  void* start = storage.data();
  std::size_t space = storage.size();
  return {static_cast<std::uint8_t*>(std::align(cache_line, size, start, space)), size};
}

Descriptor open_to_read(const std::string& path) {
  if (path != standard_stream) return Descriptor(open(path.c_str(), O_RDONLY | O_CLOEXEC));
  if (Guest::is_present()) throw CannotRun(code::no_standard_input);
  return Descriptor(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0));
}

}  // namespace

InputFile::InputFile(std::string path) : path_(std::move(path)) {
  if (const auto lent = Guest::lent(path_)) {
    use(*lent);
  } else {
    file_ = open_to_read(path_);
    read_head();
  }
}

InputFile::InputFile(std::string name, Descriptor content) : path_(std::move(name)), file_(std::move(content)) {
  read_head();
}

InputFile::InputFile(std::string name, ByteView content) : path_(std::move(name)) { use(content); }

void InputFile::use(ByteView content) {
  in_memory_ = content;
  seekable_ = true;
  size_hint_ = content.size();
  head_ = view().read(0, head_size);
}

void InputFile::take_in_if_small() {
  if (in_memory_ || !seekable_ || size_hint_ > largest_taken_in) return;
  Bytes content(size_hint_ + 1);
  const std::int64_t count = view().try_read(0, content);
  if (count < 0) fail_to_read(path_, system_reason());
  // It is being written, or its size says nothing, as under /proc.
  if (static_cast<std::uint64_t>(count) != size_hint_) return;
  content.pop_back();
  taken_in_ = Blob(std::move(content));
  use(taken_in_);
}

void InputFile::read_head() {
  struct stat status {};
  if (!file_.is_open() || fstat(file_.get(), &status) != 0) fail_to_read(path_, system_reason());
  seekable_ = S_ISREG(status.st_mode) && lseek(file_.get(), 0, SEEK_CUR) == 0;
  if (seekable_) size_hint_ = static_cast<std::uint64_t>(status.st_size);
  head_.resize(head_size);
  while (position_ < head_size && read_some(std::span(head_).subspan(position_)) > 0) {
  }
  head_.resize(position_);
}

std::size_t InputFile::read_some(std::span<std::uint8_t> buffer) {
  while (true) {
    const ssize_t count =
        seekable_ ? view().try_read(position_, buffer) : read(file_.get(), buffer.data(), buffer.size());
    if (count >= 0) {
      position_ += static_cast<std::uint64_t>(count);
      return static_cast<std::size_t>(count);
    }
    if (errno != EINTR) fail_to_read(path_, system_reason());
  }
}

void InputFile::move_to(std::uint64_t offset) {
  if (seekable_) {
    position_ = offset;
  } else if (offset < position_) {
    throw CannotRun(code::input_not_seekable, {{"path", path_}});
  } else if (offset > position_) {
    stream(position_, offset - position_, [](ByteView) {});
  }
}

std::uint64_t InputFile::stream(std::uint64_t offset, std::uint64_t length, const ByteSink& sink) {
  if (in_memory_) return view().stream(offset, length, sink);
  std::uint64_t passed = 0;
  if (offset < head_.size()) {
    passed = std::min<std::uint64_t>(length, head_.size() - offset);
    sink(head().subspan(offset, passed));
  }
  if (passed == length || head_.size() < head_size) return passed;
  move_to(offset + passed);
  // Most files are small, and clearing a whole piece would cost more than reading them.
  const std::uint64_t expected = size_hint_ > position_ ? size_hint_ - position_ + head_size : piece_size;
  Bytes storage;
  const auto buffer = aligned_room(storage, std::min({piece_size, length - passed, expected}));
  while (passed < length) {
    const std::size_t count = read_some(buffer.first(std::min<std::uint64_t>(buffer.size(), length - passed)));
    if (count == 0) break;
    sink(buffer.first(count));
    passed += count;
  }
  return passed;
}

Bytes InputFile::read_all(std::size_t limit) {
  Bytes bytes;
  if (size_hint_ <= limit) {
    bytes.reserve(size_hint_);
    if (stream(0, limit + 1, [&](ByteView piece) { append(bytes, piece); }) <= limit) return bytes;
  }
  throw Malformed(code::limit_file_size, {{"limit", limit}});
}

FileView InputFile::seekable_view(std::size_t pipe_limit) {
  if (!seekable_) file_ = memory_file(read_all(pipe_limit));
  seekable_ = true;
  return view();
}

Bytes read_file(const std::string& path, std::size_t limit) { return InputFile(path).read_all(limit); }

bool path_exists(const std::string& path) {
  std::error_code ignored;
  return fs::exists(fs::symlink_status(path, ignored));
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return !Guest::lent(path) && fs::is_directory(path, ignored);
}

bool is_regular_file(const std::string& path) {
  std::error_code ignored;
  return fs::is_regular_file(path, ignored);
}

bool is_read_once(const std::string& path) {
  std::error_code ignored;
  return path == standard_stream || fs::is_fifo(path, ignored);
}

bool is_same_file(const std::string& left, const std::string& right) {
  std::error_code ignored;
  return fs::equivalent(left, right == standard_stream ? "/dev/stdin" : right, ignored);
}

}  // namespace hrss
