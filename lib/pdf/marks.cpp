#include "pdf/marks.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/file_view.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"

namespace hrss::pdf {
namespace {

constexpr std::string_view start_word = "startxref";
constexpr std::string_view end_word = "%%EOF";
/// ISO 32000-1 table 1.
constexpr std::string_view spaces("\0\t\n\f\r ", 6);
constexpr std::string_view digits = "0123456789";
/// As far as readers look for either end of the file.
constexpr std::uint64_t reach = 1024;
constexpr std::uint64_t piece_size = std::uint64_t{64} << 10;

using Finding = std::function<void(std::uint64_t offset, std::string_view before, std::string_view after)>;

void find_each(FileView file, std::uint64_t from, std::uint64_t to, std::string_view word, const Finding& found) {
  for (std::uint64_t start = from; start < to; start += piece_size) {
    const std::uint64_t lead = std::min(reach, start - from);
    const std::uint64_t size = std::min(piece_size, to - start);
    const Bytes piece = file.read(start - lead, lead + size + reach);
    const std::string_view text = as_text(piece);
    for (std::size_t at = text.find(word, lead); at < lead + size; at = text.find(word, at + 1)) {
      const std::size_t shown = std::min<std::size_t>(at, reach);
      found(start - lead + at, text.substr(at - shown, shown), text.substr(at + word.size(), reach - word.size()));
    }
  }
}

/// `after` follows the `startxref` at `offset`.
std::optional<RevisionEnd> read_end(std::uint64_t offset, std::string_view after) {
  const std::uint64_t text_end = offset + start_word.size() + after.size();
  take_front(after, spaces);
  const auto table = parse_unsigned(take_front(after, digits));
  take_front(after, spaces);
  if (!table || !after.starts_with(end_word)) return std::nullopt;
  after.remove_prefix(end_word.size());
  const std::uint64_t marker = text_end - after.size();
  const std::uint64_t line_end =
      after.starts_with("\r\n") ? 2 : (after.starts_with('\r') || after.starts_with('\n') ? 1 : 0);
  return RevisionEnd{marker, marker + line_end, *table};
}

std::optional<RevisionEnd> last_within(FileView file, std::uint64_t from, std::uint64_t to) {
  std::optional<RevisionEnd> last;
  find_each(file, from, to, start_word, [&](std::uint64_t offset, std::string_view, std::string_view after) {
    if (const auto end = read_end(offset, after)) last = end;
  });
  return last;
}

/// Takes the space before a token. True when a comment may stand there too, or its start is out of sight.
bool take_gap(std::string_view& text, bool is_cut) {
  const bool has_line_end = take_back(text, spaces).find_first_of("\r\n") != std::string_view::npos;
  const std::size_t line_start = text.find_last_of("\r\n") + 1;
  if (is_cut && (text.empty() || (has_line_end && line_start == 0))) return true;
  return has_line_end && text.find('%', line_start) != std::string_view::npos;
}

/// ISO 32000-1 7.3.5: any character of a name may be written as `#` and two digits.
bool take_name(std::string_view& text, std::string_view name) {
  for (const char letter : name) {
    const bool is_escaped = text.starts_with('#') && to_lower(text.substr(1, 2)) == to_hex(as_bytes({&letter, 1}));
    if (!is_escaped && !text.starts_with(letter)) return false;
    text.remove_prefix(is_escaped ? 3 : 1);
  }
  return text.empty() || !is_alphanumeric(text.front());
}

}  // namespace

std::uint64_t header_offset(FileView file) {
  const std::size_t offset = as_text(file.read(0, reach)).find("%PDF-");
  return offset == std::string_view::npos ? 0 : offset;
}

std::optional<RevisionEnd> find_first_revision(FileView file) {
  std::optional<RevisionEnd> first;
  find_each(file, 0, file.size(), start_word, [&](std::uint64_t offset, std::string_view, std::string_view after) {
    if (!first) first = read_end(offset, after);
  });
  return first;
}

std::optional<RevisionEnd> find_last_revision(FileView file) {
  // Nearly always it is at the very end.
  for (std::uint64_t to = file.size(), size = reach; to > 0; to -= std::min(to, size), size = piece_size) {
    if (const auto end = last_within(file, to - std::min(to, size), to)) return end;
  }
  return std::nullopt;
}

std::uint64_t end_of_whole_file(FileView file) {
  const std::uint64_t end = find_last_revision(file).value_or(RevisionEnd{}).marker;
  find_object_headers(file, end, file.size(), [](std::uint64_t number, std::uint64_t) {
    throw Malformed(code::pdf_damaged, {{"reason", "object " + std::to_string(number) + " follows the last %%EOF"}});
  });
  return end;
}

std::optional<RevisionEnd> revision_ending_at(FileView file, std::uint64_t offset) {
  const auto end = last_within(file, offset - std::min(offset, 2 * reach), offset);
  if (!end || end->marker > offset) return std::nullopt;
  const Bytes rest = file.read(end->marker, offset - end->marker);
  return as_text(rest).find_first_not_of(spaces) == std::string_view::npos ? end : std::nullopt;
}

std::vector<RevisionEnd> find_revisions(FileView file, std::uint64_t from, std::uint64_t to) {
  std::vector<RevisionEnd> ends;
  find_each(file, from, to, start_word, [&](std::uint64_t offset, std::string_view, std::string_view after) {
    const auto end = read_end(offset, after);
    if (!end) throw Malformed(code::pdf_damaged, {{"reason", "startxref without %%EOF at " + std::to_string(offset)}});
    if (ends.size() == limits::list_members) throw Malformed(code::limit_pdf_revisions, {{"limit", ends.size()}});
    ends.push_back(*end);
  });
  return ends;
}

void find_object_headers(FileView file, std::uint64_t from, std::uint64_t to,
                         const std::function<void(std::uint64_t, std::uint64_t)>& found) {
  find_each(file, from, to, "obj", [&](std::uint64_t offset, std::string_view before, std::string_view) {
    const std::uint64_t text_start = offset - before.size();
    const bool is_cut = before.size() == reach;
    // Readers' lexers take signs, and some a point.
    constexpr std::string_view numeral = "0123456789+-.";
    if (take_gap(before, is_cut)) return found(0, offset);
    if (take_back(before, numeral).empty()) return;
    if (take_gap(before, is_cut)) return found(0, offset);
    const std::string_view number = take_back(before, numeral);
    if (!number.empty()) found(is_digits(number) ? parse_unsigned(number).value_or(0) : 0, text_start + before.size());
  });
}

void find_name(FileView file, std::uint64_t from, std::uint64_t to, std::string_view name,
               const std::function<void(std::uint64_t, std::uint64_t)>& found) {
  find_each(file, from, to, "/", [&](std::uint64_t offset, std::string_view, std::string_view after) {
    if (!take_name(after, name)) return;
    take_front(after, spaces);
    const auto number = parse_unsigned(take_front(after, digits));
    const bool has_generation = !take_front(after, spaces).empty() && !take_front(after, digits).empty();
    take_front(after, spaces);
    found(has_generation && after.starts_with('R') ? number.value_or(0) : 0, offset);
  });
}

}  // namespace hrss::pdf
