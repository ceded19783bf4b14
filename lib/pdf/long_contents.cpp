#include "pdf/long_contents.hpp"

#include <qpdf/QPDF.hh>

#include "base/file_view.hpp"
#include "base/limits.hpp"

namespace hrss::pdf {
namespace {

constexpr std::string_view spaces = " \t\r\n";
constexpr std::size_t none = std::string_view::npos;
constexpr std::size_t fewest_digits = 512;
constexpr std::uint64_t piece_size = 16 << 10;

Bytes read_within(const Revision& revision, std::uint64_t offset, std::uint64_t size) {
  return revision.file().read(offset, std::min(size, revision.end() - std::min(offset, revision.end())));
}

/// Where the string seems to open. Only the parser can tell whether it does.
std::size_t find_opening(std::string_view head) {
  constexpr std::string_view key = "/Contents";
  const std::size_t at = head.find(key);
  const std::size_t opening = at == none ? none : head.find_first_not_of(spaces, at + key.size());
  const bool is_long = opening != none && head[opening] == '<' && head.find('>', opening) - opening > fewest_digits;
  return is_long ? opening : none;
}

/// Nothing unless there are only pairs of digits up to the `>`.
std::optional<std::string> decode_from(const Revision& revision, std::uint64_t offset) {
  std::string value;
  while (value.size() <= limits::object_bytes) {
    const Bytes piece = read_within(revision, offset + 2 * value.size(), piece_size);
    const std::size_t closing = as_text(piece).find('>');
    const auto bytes = from_hex(as_text(piece).substr(0, closing));
    if (piece.empty() || !bytes) break;
    value += as_text(*bytes);
    if (closing != none) return value;
  }
  return std::nullopt;
}

/// Null if qpdf has any remark on it. It must have had none before, since they can be taken only all together.
Object parse_quietly(QPDF& document, const std::string& text) {
  Object parsed = Object::newNull();
  try {
    parsed = Object::parse(&document, text);
  } catch (const std::runtime_error&) {
    parsed = Object::newNull();
  }
  return document.getWarnings().empty() ? parsed : Object::newNull();
}

}  // namespace

std::optional<LongContents> read_long_contents(const Revision& revision, const Place& place, std::string_view head) {
  const std::size_t opening = find_opening(head);
  if (opening == none || revision.document().anyWarnings()) return std::nullopt;
  const std::string header = std::to_string(place.number) + ' ' + std::to_string(place.generation) + " obj";
  if (!head.starts_with(header)) return std::nullopt;
  const std::string_view before = head.substr(header.size(), opening - header.size());
  // With a second `obj`, the string may be another object's.
  if (!before.substr(std::min(before.size(), before.find_first_not_of(spaces))).starts_with("<<") ||
      before.find("obj") != none)
    return std::nullopt;

  const std::uint64_t offset = place.offset + opening;
  const auto value = decode_from(revision, offset + 1);
  if (!value) return std::nullopt;
  const std::uint64_t rest_offset = offset + 2 * value->size() + 2;
  const Bytes rest_bytes = read_within(revision, rest_offset, piece_size / 2);
  const std::string_view rest = as_text(rest_bytes);
  constexpr std::string_view last_word = "endobj";
  const std::size_t body_end = rest.find(last_word);
  const std::size_t next = body_end == none ? none : rest.find_first_not_of(" \t\r\n\f\v", body_end + last_word.size());
  if (next == none || next == body_end + last_word.size()) return std::nullopt;

  Object dictionary =
      parse_quietly(revision.document(), std::string(before).append("<>").append(rest.substr(0, body_end)));
  if (!dictionary.isDictionary()) return std::nullopt;
  // This shows that a string does start there, outside any other string or comment, and is the value that counts.
  Object empty = dictionary.getKey("/Contents");
  if (empty.isIndirect() || !empty.isString() || empty.getParsedOffset() != std::ssize(before)) return std::nullopt;
  // The offsets of its other values are not the file's, and of a field with the signature inside, one is needed.
  if (Object inner = dictionary.getKey("/V"); !inner.isIndirect() && inner.isDictionary()) return std::nullopt;
  dictionary.replaceKey("/Contents", Object::newString(*value));
  return LongContents{dictionary, offset, rest_offset + next};
}

}  // namespace hrss::pdf
