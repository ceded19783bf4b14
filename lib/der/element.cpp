#include "der/element.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/text.hpp"

namespace hrss::der {
namespace {

/// X.690 8.1.2. Tag numbers above 2^21 occur in no real schema.
bool read_identifier(ByteView bytes, Element& element) {
  std::uint32_t bits = bytes[0];
  element.header_size = 1;
  if ((bits & 0x1f) == 0x1f) {
    std::uint32_t number = 0;
    do {
      if (element.header_size >= bytes.size() || element.header_size > 3) return false;
      number = number << 7 | (bytes[element.header_size] & 0x7fU);
    } while ((bytes[element.header_size++] & 0x80) != 0);
    element.minimal_header = number >= 0x1f && bytes[1] != 0x80;
    bits |= number << 8;
  }
  element.tag = static_cast<Tag>(bits);
  return true;
}

/// X.690 8.1.3.
bool read_length(ByteView bytes, Element& element) {
  if (element.header_size >= bytes.size()) return false;
  const std::uint8_t first = bytes[element.header_size++];
  if (first < 0x80) {
    element.length = first;
    return true;
  }
  const std::size_t count = first & 0x7fU;
  element.indefinite = count == 0;
  if (element.indefinite) return is_constructed(element.tag);
  if (count > sizeof element.length || count > bytes.size() - element.header_size) return false;
  for (const std::uint8_t byte : bytes.subspan(element.header_size, count)) element.length = element.length << 8 | byte;
  if (bytes[element.header_size] == 0 || element.length < 0x80) element.minimal_header = false;
  element.header_size += count;
  return true;
}

bool read_header(ByteView bytes, Element& element) {
  return !bytes.empty() && read_identifier(bytes, element) && read_length(bytes, element);
}

/// Counts open elements instead of recursing, so nesting costs no stack. Each level searches anew, so nesting past
/// the limit ends the search: the reader enters a cut value all the same, and names the limit.
std::optional<std::size_t> find_end_of_contents(ByteView content) {
  int open = 1;
  for (std::size_t at = 0;;) {
    Element inner;
    if (!read_header(content.subspan(at), inner)) return std::nullopt;
    if (content[at] == 0 && content[at + 1] == 0 && --open == 0) return at;
    if (inner.indefinite && ++open > limits::asn1_depth) return std::nullopt;
    at += inner.header_size;
    if (inner.length > content.size() - at) return std::nullopt;
    at += inner.length;
  }
}

}  // namespace

std::optional<Element> first_element(ByteView bytes) {
  Element element;
  if (!read_header(bytes, element)) return std::nullopt;
  const ByteView rest = bytes.subspan(element.header_size);
  if (element.indefinite) {
    const auto end = find_end_of_contents(rest);
    element.length = end.value_or(rest.size());
    element.cut = !end;
  } else {
    element.cut = element.length > rest.size();
  }
  element.content = element.cut ? rest : rest.first(element.length);
  element.whole =
      element.cut ? bytes : bytes.first(element.header_size + element.length + (element.indefinite ? 2 : 0));
  return element;
}

std::optional<Element> peek(ByteView bytes, std::initializer_list<int> positions) {
  std::optional<Element> element = first_element(bytes);
  for (const int position : positions) {
    if (!element || !is_constructed(element->tag)) return std::nullopt;
    ByteView siblings = element->content;
    element = first_element(siblings);
    for (int skipped = 0; element && skipped < position; ++skipped) {
      siblings = siblings.subspan(element->whole.size());
      element = first_element(siblings);
    }
  }
  return element;
}

bool has_tag_at(ByteView bytes, std::initializer_list<int> positions, Tag tag) {
  const auto element = peek(bytes, positions);
  return element && element->tag == tag;
}

bool is_one_element(ByteView bytes) {
  const auto element = first_element(bytes);
  return element && !element->cut && element->whole.size() == bytes.size();
}

bool is_padding(ByteView bytes) {
  const auto is_blank = [](std::uint8_t byte) {
    return byte == 0 || white_space.find(static_cast<char>(byte)) != std::string_view::npos;
  };
  return std::all_of(bytes.begin(), bytes.end(), is_blank) ||
         std::all_of(bytes.begin(), bytes.end(), [&](std::uint8_t byte) { return byte == bytes[0]; });
}

}  // namespace hrss::der
