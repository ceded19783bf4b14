#include "base/unicode.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>

#include "base/bytes.hpp"
#include "base/handle.hpp"

namespace hrss {
namespace {

struct Character {
  char32_t value;
  std::size_t size;
};

/// RFC 3629: overlong forms and surrogates are not UTF-8.
std::optional<Character> first_character(std::string_view text) {
  const ByteView bytes = as_bytes(text);
  if (bytes[0] < 0x80) return Character{bytes[0], 1};
  const std::size_t size = bytes[0] >= 0xf0 ? 4 : (bytes[0] >= 0xe0 ? 3 : 2);
  if (bytes[0] < 0xc2 || bytes[0] > 0xf4 || bytes.size() < size) return std::nullopt;
  char32_t value = bytes[0] & (0x7fU >> size);
  for (const std::uint8_t byte : bytes.subspan(1, size - 1)) {
    if ((byte & 0xc0) != 0x80) return std::nullopt;
    value = value << 6 | (byte & 0x3fU);
  }
  constexpr std::array<char32_t, 5> smallest{0, 0, 0x80, 0x800, 0x10000};
  if (value < smallest.at(size) || value > 0x10ffff || (value >= 0xd800 && value <= 0xdfff)) return std::nullopt;
  return Character{value, size};
}

/// How many bytes of printable ASCII it starts with. Reports are mostly that, and need not be decoded.
std::size_t plain_prefix(std::string_view text) {
  return static_cast<std::size_t>(std::find_if(text.begin(), text.end(), [](char c) { return c < ' ' || c > '~'; }) -
                                  text.begin());
}

bool is_control(char32_t c) {
  const bool changes_direction = c == 0x61c || c == 0x200e || c == 0x200f || (c >= 0x2066 && c <= 0x2069);
  return c < 0x20 || (c >= 0x7f && c <= 0x9f) || (c >= 0x2028 && c <= 0x202e) || changes_direction;
}

std::string replace_stray_bytes(std::string_view bytes) {
  std::string text;
  while (!bytes.empty()) {
    const auto character = first_character(bytes);
    text += character ? bytes.substr(0, character->size) : "\uFFFD";
    bytes.remove_prefix(character ? character->size : 1);
  }
  return text;
}

/// Without a byte-order mark, UTF-16 shows by the zero bytes of its first two ASCII characters.
std::optional<std::string> utf16_flavour(std::string_view bytes) {
  if (bytes.starts_with("\xff\xfe")) return "UTF-16LE";
  if (bytes.starts_with("\xfe\xff")) return "UTF-16BE";
  if (bytes.size() < 4) return std::nullopt;
  if (bytes[0] != 0 && bytes[1] == 0 && bytes[2] != 0 && bytes[3] == 0) return "UTF-16LE";
  if (bytes[0] == 0 && bytes[1] != 0 && bytes[2] == 0 && bytes[3] != 0) return "UTF-16BE";
  return std::nullopt;
}

/// `stand_in` gives up to three bytes in place of one that iconv refuses, or none to give up.
template <class StandIn>
std::optional<std::string> converted(std::string_view bytes, const std::string& encoding, const StandIn& stand_in) {
  iconv_t opened = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const Handle<void, iconv_close> converter(opened);
  std::string input(bytes);
  std::string output(bytes.size() * 3, '\0');
  char* from = input.data();
  char* to = output.data();
  std::size_t input_left = input.size();
  std::size_t output_left = output.size();
  while (iconv(converter.get(), &from, &input_left, &to, &output_left) == SIZE_MAX) {
    const std::string_view text = stand_in(*from);
    if (text.empty() || text.size() > output_left) return std::nullopt;
    to += text.copy(to, text.size());
    output_left -= text.size();
    ++from;
    --input_left;
  }
  output.resize(output.size() - output_left);
  return output;
}

}  // namespace

bool is_utf8(std::string_view text) {
  for (text.remove_prefix(plain_prefix(text)); !text.empty(); text.remove_prefix(plain_prefix(text))) {
    const auto character = first_character(text);
    if (!character) return false;
    text.remove_prefix(character->size);
  }
  return true;
}

std::optional<std::string> to_utf8(std::string_view bytes, const std::string& encoding) {
  return converted(bytes, encoding, [](char) { return std::string_view(); });
}

std::optional<std::string> from_gbk(std::string_view bytes, StrayBytes stray) {
  return converted(bytes, "GB18030", [&](char byte) -> std::string_view {
    if (byte == '\x80') return "€";
    return stray == StrayBytes::replace ? "\uFFFD" : "";
  });
}

std::string to_utf8_leniently(std::string_view bytes) {
  if (is_utf8(bytes)) return std::string(bytes);
  if (auto chinese = from_gbk(bytes)) return *chinese;
  return replace_stray_bytes(bytes);
}

std::string decode_text_file(std::string_view bytes) {
  const auto flavour = utf16_flavour(bytes);
  std::optional<std::string> decoded = flavour ? to_utf8(bytes, *flavour) : std::nullopt;
  std::string text = decoded ? std::move(*decoded) : std::string(bytes);
  constexpr std::string_view byte_order_mark = "\uFEFF";
  if (text.starts_with(byte_order_mark)) text.erase(0, byte_order_mark.size());
  return text;
}

std::string with_plain_spaces(const std::string& text) {
  std::string plain;
  plain.reserve(text.size());
  for (std::string_view rest = text; !rest.empty();) {
    const auto may_start_space = [](char c) { return c == '\xc2' || c == '\xe2' || c == '\xe3' || c == '\xef'; };
    const auto others = static_cast<std::size_t>(std::ranges::find_if(rest, may_start_space) - rest.begin());
    plain += rest.substr(0, others);
    rest.remove_prefix(others);
    if (rest.empty()) break;
    std::size_t size = 0;
    for (const std::string_view space : {"\u00A0", "\u3000", "\u200B", "\uFEFF"}) {
      if (rest.starts_with(space)) size = space.size();
    }
    plain += size != 0 ? ' ' : rest[0];
    rest.remove_prefix(std::max<std::size_t>(size, 1));
  }
  // C strings and DOS files end in a marker.
  while (plain.ends_with('\0') || plain.ends_with('\x1a')) plain.pop_back();
  return plain;
}

std::u32string to_code_points(std::string_view text) {
  const std::string utf8 = to_utf8_leniently(text);
  std::u32string points;
  for (std::string_view rest = utf8; !rest.empty();) {
    const Character character = first_character(rest).value_or(Character{0, 1});
    points += character.value;
    rest.remove_prefix(character.size);
  }
  return points;
}

bool has_control_characters(std::string_view text) {
  for (std::string_view rest = text.substr(plain_prefix(text)); !rest.empty(); rest.remove_prefix(plain_prefix(rest))) {
    const auto character = first_character(rest);
    if (!character) return has_control_characters(to_utf8_leniently(text));
    if (is_control(character->value)) return is_utf8(text) || has_control_characters(to_utf8_leniently(text));
    rest.remove_prefix(character->size);
  }
  return false;
}

std::string printable(std::string_view text) {
  const std::string utf8 = to_utf8_leniently(text);
  std::string shown;
  shown.reserve(utf8.size());
  for (std::string_view rest = utf8; !rest.empty();) {
    const std::size_t plain = plain_prefix(rest);
    const Character character = plain > 0 ? Character{' ', plain} : first_character(rest).value_or(Character{0, 1});
    if (is_control(character.value)) {
      shown += "\\u" + to_hex(Bytes{static_cast<std::uint8_t>(character.value >> 8),
                                    static_cast<std::uint8_t>(character.value & 0xff)});
    } else {
      shown += rest.substr(0, character.size);
    }
    rest.remove_prefix(character.size);
  }
  return shown;
}

}  // namespace hrss
