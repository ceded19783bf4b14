#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace hrss {

inline constexpr std::string_view white_space = " \t\r\n\f\v";

bool is_digit(char c);
bool is_alphanumeric(char c);
bool is_digits(std::string_view text);
bool is_printable_ascii(std::string_view text);

std::string_view trim(std::string_view text);
/// Removes the run of these characters at one end of the text, and returns it.
std::string_view take_front(std::string_view& text, std::string_view characters);
std::string_view take_back(std::string_view& text, std::string_view characters);
std::string without(std::string_view text, std::string_view characters);
std::string to_lower(std::string_view text);
std::string to_upper(std::string_view text);
/// In any case. `ending` is in lower case.
bool has_ending(std::string_view path, std::string_view ending);
std::vector<std::string_view> split(std::string_view text, char separator);
/// What stands between white space.
std::vector<std::string_view> words(std::string_view text);
std::string join(const std::vector<std::string>& parts, std::string_view separator);

/// Decimal digits only; nothing when there are others or the number does not fit.
std::optional<std::uint64_t> parse_unsigned(std::string_view digits);
/// A finite decimal number that fills the text.
std::optional<double> parse_decimal(std::string_view text);

/// One word for a POSIX shell, quoted if it needs to be.
std::string shell_word(std::string_view text);

}  // namespace hrss
