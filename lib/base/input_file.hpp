#pragma once

#include <limits>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/descriptor.hpp"

namespace hrss {

/// The name that stands for standard input or output.
inline constexpr std::string_view standard_stream = "-";

/// A file, a pipe or standard input, read in pieces. Every failure is a CannotRun that names it.
class InputFile {
 public:
  static constexpr std::uint64_t to_end = std::numeric_limits<std::uint64_t>::max();

  explicit InputFile(std::string path);
  /// Content that has no path of its own, such as a member of an archive. `name` stands for it in messages.
  InputFile(std::string name, Descriptor content);
  /// The same for bytes that will outlive it. They are not copied.
  InputFile(std::string name, ByteView content);

  [[nodiscard]] const std::string& path() const { return path_; }
  /// Only when it is seekable.
  [[nodiscard]] FileView view() const { return in_memory_ ? FileView(*in_memory_) : file_.view(); }
  [[nodiscard]] bool is_seekable() const { return seekable_; }
  /// The first 4 KiB, to tell the kind by.
  [[nodiscard]] ByteView head() const { return head_; }

  /// Passes on the bytes of a range and returns how many there were. A pipe cannot go back beyond its head.
  std::uint64_t stream(std::uint64_t offset, std::uint64_t length, const ByteSink& sink);

  /// Throws Malformed past the limit.
  Bytes read_all(std::size_t limit);

  /// For formats that are read out of order. A pipe is first taken into memory, and throws Malformed past the limit.
  FileView seekable_view(std::size_t pipe_limit);

  /// Reads a small file whole, which spares a system call for each of its parts. Later changes to it are not seen.
  void take_in_if_small();

 private:
  void read_head();
  void use(ByteView content);
  std::size_t read_some(std::span<std::uint8_t> buffer);
  void move_to(std::uint64_t offset);

  std::string path_;
  Descriptor file_;
  bool seekable_ = false;
  std::uint64_t size_hint_ = 0;
  std::uint64_t position_ = 0;
  Bytes head_;
  Blob taken_in_;
  /// When it is set, nothing is read from the descriptor.
  std::optional<ByteView> in_memory_;
};

Bytes read_file(const std::string& path, std::size_t limit);

bool path_exists(const std::string& path);
bool is_folder(const std::string& path);
bool is_regular_file(const std::string& path);
/// Standard input, or a pipe by name.
bool is_read_once(const std::string& path);
/// `right` may be standard input.
bool is_same_file(const std::string& left, const std::string& right);

}  // namespace hrss
