#pragma once

#include <initializer_list>
#include <optional>

#include "base/bytes.hpp"
#include "der/tag.hpp"

namespace hrss::der {

/// One tag, length and content as they stand in the input.
struct Element {
  Tag tag{};
  ByteView whole;
  /// Without the end-of-contents octets, and only as far as the input goes.
  ByteView content;
  std::size_t header_size = 0;
  /// What the length octets announce; for an indefinite length, the content found.
  std::uint64_t length = 0;
  bool indefinite = false;
  bool minimal_header = true;
  /// The input ends before the element does.
  bool cut = false;
};

/// The element that the bytes start with; nothing when they do not start with a tag and a length.
std::optional<Element> first_element(ByteView bytes);

/// The element reached from the first one by these child positions, to tell structures apart by their shape.
std::optional<Element> peek(ByteView bytes, std::initializer_list<int> positions);
bool has_tag_at(ByteView bytes, std::initializer_list<int> positions, Tag tag);

/// The bytes are one complete element and nothing more.
bool is_one_element(ByteView bytes);

/// What fixed-size buffers and text editors leave behind a value: one repeated byte, zeros or white space.
bool is_padding(ByteView bytes);

}  // namespace hrss::der
