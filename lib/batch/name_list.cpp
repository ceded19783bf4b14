#include "batch/name_list.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <utility>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/files.hpp"

namespace hrss::batch {
namespace {

/// Names of one letter between NUL bytes look like UTF-16, but make no lines in it.
std::string decoded(std::string bytes) {
  const bool has_mark = bytes.starts_with("\xff\xfe") || bytes.starts_with("\xfe\xff") || bytes.starts_with("\uFEFF");
  if (!has_mark && bytes.substr(0, 2).find('\0') == std::string::npos) return bytes;
  std::string text = decode_text_file(bytes);
  return has_mark || text.find_first_of("\r\n") != std::string::npos ? text : bytes;
}

/// Without spaces around it, or the quotes that Windows Explorer adds.
std::string tidied(const std::string& line) {
  const std::string name(trim(with_plain_spaces(line)));
  return name.size() > 1 && name.starts_with('"') && name.ends_with('"') ? name.substr(1, name.size() - 2) : name;
}

/// A name may hold any byte, so a line is changed only when no file has it as it stands. Empty for a blank line.
std::string as_meant(const std::string& line) {
  if (path_exists(line)) return line;
  if (std::string name = tidied(line); name.empty() || path_exists(name)) return name;
  // Tried even for valid UTF-8, which some GBK is by chance.
  const std::string chinese = tidied(from_gbk(line).value_or(line));
  return path_exists(chinese) ? chinese : line;
}

/// Waits for some, and adds them. False at the end.
bool read_more(const Descriptor& pipe, std::string& bytes) {
  std::array<char, 4096> piece{};
  ssize_t count = 0;
  while ((count = read(pipe.get(), piece.data(), piece.size())) < 0) {
    if (errno != EINTR) pipe.view().fail_as_unreadable(errno);
  }
  bytes.append(piece.data(), static_cast<std::size_t>(count));
  return count > 0;
}

}  // namespace

NameList::NameList(const std::string& path, Reading reading) {
  if (reading == Reading::live && is_read_once(path) &&
      !is_regular_file(path == standard_stream ? "/dev/stdin" : path)) {
    pipe_ = std::make_shared<Descriptor>(path == standard_stream ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                                                 : open(path.c_str(), O_RDONLY | O_CLOEXEC));
    if (!pipe_->is_open()) throw CannotRun(code::file_unreadable, {{"path", path}, {"reason", system_reason()}});
    return;
  }
  std::string bytes;
  InputFile(path).stream(0, InputFile::to_end, [&](ByteView piece) { bytes += as_text(piece); });
  set_text(std::move(bytes));
}

bool NameList::read_lines() {
  bool has_more = true;
  const auto is_plain = [&] {
    return unfinished_.find('\0') == std::string::npos && !unfinished_.starts_with("\xff\xfe") &&
           !unfinished_.starts_with("\xfe\xff");
  };
  // UTF-16, and names between NUL bytes, are read to their end.
  while (has_more && (!is_plain() || unfinished_.find('\n') == std::string::npos))
    has_more = read_more(*pipe_, unfinished_);
  std::string lines = unfinished_.substr(0, has_more ? unfinished_.rfind('\n') + 1 : std::string::npos);
  unfinished_.erase(0, lines.size());
  set_text(std::move(lines));
  return !rest_.empty();
}

void NameList::set_text(std::string bytes) {
  text_ = std::make_shared<const std::string>(decoded(std::move(bytes)));
  rest_ = *text_;
  // A text that ends in a line end and NUL bytes is a padded list of lines.
  const std::size_t first_zero = rest_.find('\0');
  const bool is_padded = first_zero != std::string::npos && rest_.substr(0, first_zero).ends_with('\n') &&
                         rest_.find_first_not_of('\0', first_zero) == std::string::npos;
  if (is_padded) rest_ = rest_.substr(0, first_zero);
  has_lines_ = is_padded || first_zero == std::string::npos;
}

std::optional<std::string> NameList::next() {
  while (!rest_.empty() || (pipe_ && read_lines())) {
    std::string name(rest_.substr(0, has_lines_ ? rest_.find_first_of("\r\n") : rest_.find('\0')));
    rest_.remove_prefix(std::min(rest_.size(), name.size() + 1));
    if (has_lines_) name = as_meant(name);
    if (!name.empty()) return name == standard_stream ? "./" + name : name;
  }
  return std::nullopt;
}

}  // namespace hrss::batch
