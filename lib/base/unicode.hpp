#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hrss {

bool is_utf8(std::string_view text);

/// Converts from an encoding that iconv knows; nothing when the bytes are not text in it.
std::optional<std::string> to_utf8(std::string_view bytes, const std::string& encoding);

/// What to do with a byte that is no part of a character.
enum class StrayBytes { refuse, replace };
/// GB18030, and the byte 0x80 that Windows writes for the euro sign. With `replace` there is always a result.
std::optional<std::string> from_gbk(std::string_view bytes, StrayBytes stray = StrayBytes::refuse);
/// UTF-8 as it is, else GBK, else with U+FFFD for each stray byte.
std::string to_utf8_leniently(std::string_view bytes);

/// The text of a file saved as UTF-8 or UTF-16, without its byte-order mark. Other bytes come back unchanged.
std::string decode_text_file(std::string_view bytes);

/// With ASCII spaces for the other kinds that pasting from mail and web pages brings, and for stray byte-order marks.
std::string with_plain_spaces(const std::string& text);

std::u32string to_code_points(std::string_view text);

bool has_control_characters(std::string_view text);

/// Spells out control and direction characters as \uXXXX, so that text from a file cannot drive a terminal.
std::string printable(std::string_view text);

}  // namespace hrss
