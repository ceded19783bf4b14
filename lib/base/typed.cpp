#include "base/typed.hpp"

#include <cmath>
#include <vector>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/running.hpp"

namespace hrss::typed {
namespace {

using Spellings = std::initializer_list<std::string_view>;

bool skip(std::string_view& text, Spellings prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (!text.starts_with(prefix)) continue;
    text.remove_prefix(prefix.size());
    return true;
  }
  return false;
}

bool skip_last(std::string_view& text, Spellings suffixes) {
  for (const std::string_view suffix : suffixes) {
    if (!text.ends_with(suffix)) continue;
    text.remove_suffix(suffix.size());
    return true;
  }
  return false;
}

/// U+FF01 to U+FF5E are the printable ASCII characters in order.
std::optional<char> take_full_width(std::string_view& text) {
  if (text.size() < 3 || !(text.starts_with("\xEF\xBC") || text.starts_with("\xEF\xBD"))) return std::nullopt;
  const int code = ' ' + (text[1] == '\xBD' ? 0x40 : 0) + (static_cast<unsigned char>(text[2]) & 0x3F);
  if (code == ' ' || code > '~') return std::nullopt;
  text.remove_prefix(3);
  return static_cast<char>(code);
}

char take_narrowed(std::string_view& text) {
  if (const auto narrow = take_full_width(text)) return *narrow;
  // What an input method or a word processor makes of these keys.
  if (skip(text, {"。"})) return '.';
  if (skip(text, {"‐", "‑", "–", "—", "−"})) return '-';
  const char byte = text.front();
  text.remove_prefix(1);
  return byte;
}

std::string_view take_digits(std::string_view& text) {
  const std::string_view digits = text.substr(0, text.find_first_not_of("0123456789"));
  text.remove_prefix(digits.size());
  return digits;
}

/// Nothing stands for no digits or too many.
std::optional<std::string> two_digits(std::string_view digits) {
  if (digits.empty() || digits.size() > 2) return std::nullopt;
  return std::string(2 - digits.size(), '0').append(digits);
}

/// As YYYY-MM-DD.
std::string take_date(std::string_view& text) {
  const std::string_view year = take_digits(text);
  const auto month = two_digits(skip(text, {"-", "/", ".", "年"}) ? take_digits(text) : "");
  const std::string_view last = skip(text, {"-", "/", ".", "月"}) ? take_digits(text) : "";
  skip(text, {"日", "号"});
  if (two_digits(year) && month && !last.empty()) throw Malformed(code::date_ambiguous);
  const auto day = two_digits(last);
  if (year.size() != 4 || !month || !day) throw Malformed(code::expected_time);
  std::string date = join({std::string(year), *month, *day}, "-");
  if (!parse_time(date)) throw Malformed(code::date_impossible, {{"date", date}});
  return date;
}

/// As THH:MM or THH:MM:SS. A fraction or a zone is left in the text.
std::string take_time_of_day(std::string_view& text) {
  skip(text, {"t", " "});
  const auto hour = two_digits(take_digits(text));
  if (!hour) throw Malformed(code::expected_time);
  std::string time = 'T' + *hour;
  if (!skip(text, {"时", "点"})) return time;
  for (const std::string_view unit : {"分", "秒"}) {
    const auto number = two_digits(text.empty() || !is_digit(text[0]) ? "0" : take_digits(text));
    if (!number) throw Malformed(code::expected_time);
    time.append(":").append(*number);
    skip(text, {unit});
  }
  return time;
}

std::optional<ParsedTime> parse_loosely(std::string_view text) {
  std::string strict = take_date(text);
  if (!text.empty()) strict += take_time_of_day(text);
  return parse_time(strict.append(text));
}

struct Length {
  std::optional<double> number;
  /// In millimetres.
  std::optional<double> unit;
};

Length parse_length(std::string_view text) {
  std::optional<double> unit;
  if (skip_last(text, {"mm", "毫米", "㎜"})) {
    unit = 1;
  } else if (skip_last(text, {"cm", "厘米", "公分", "㎝"})) {
    unit = 10;
  }
  return {parse_decimal(text), unit};
}

/// One or two, in millimetres; none when the text is something else. The unit in `4x3cm` is that of both.
std::vector<double> parse_lengths(std::string_view text, Spellings separators) {
  for (const std::string_view separator : separators) {
    const std::size_t at = text.find(separator);
    if (at == std::string_view::npos) continue;
    const Length first = parse_length(text.substr(0, at));
    const Length second = parse_length(text.substr(at + separator.size()));
    if (!first.number || !second.number) return {};
    if (first.unit > 1 && !second.unit) throw Malformed(code::unit_ambiguous);
    const double unit = second.unit.value_or(1);
    return {*first.number * first.unit.value_or(unit), *second.number * unit};
  }
  const Length only = parse_length(text);
  if (!only.number) return {};
  return {*only.number * only.unit.value_or(1)};
}

std::int64_t whole_millimetres(double length) {
  const double whole = std::round(length);
  if (whole < 1 || whole > 1000 || std::abs(length - whole) > 1e-6) throw Malformed(code::expected_size);
  return static_cast<std::int64_t>(whole);
}

}  // namespace

std::string_view trimmed(std::string_view text) {
  const Spellings wide_spaces{"\u00A0", "\u3000", "\u200B", "\uFEFF"};
  text = trim(text);
  while (skip(text, wide_spaces) || skip_last(text, wide_spaces)) text = trim(text);
  return text;
}

std::string narrowed(std::string_view text) {
  if (is_printable_ascii(text)) return std::string(trim(text));
  const std::string spaced = with_plain_spaces(to_utf8_leniently(text));
  std::string narrow;
  for (std::string_view rest = trim(spaced); !rest.empty();) narrow += take_narrowed(rest);
  return narrow;
}

std::string word(std::string_view text) { return to_lower(narrowed(text)); }

std::string compact(std::string_view text) {
  const std::string spaced = word(text);
  std::string joined;
  for (const std::string_view part : words(spaced)) {
    if (!joined.empty() && is_digit(joined.back()) && is_digit(part.front())) joined += ' ';
    joined += part;
  }
  return joined;
}

Time read_time(std::string_view text, DayPart part) {
  const std::string plain = compact(text);
  auto parsed = parse_time(plain);
  if (!parsed) parsed = parse_loosely(plain);
  if (!parsed) throw Malformed(code::expected_time);
  const bool to_end_of_day = part == DayPart::end && !parsed->has_time_of_day;
  const Time time = to_end_of_day ? parsed->time + std::chrono::days(1) - std::chrono::seconds(1) : parsed->time;
  // GeneralizedTime has four digits for the year.
  if (year_of(time) < 1 || year_of(time) > 9999) throw Malformed(code::expected_time);
  return time;
}

std::uint64_t read_ordinal(std::string_view text) {
  const auto number = parse_unsigned(narrowed(text));
  if (!number || *number == 0) throw Malformed(code::expected_ordinal);
  return *number;
}

std::chrono::seconds read_seconds(std::string_view text) {
  const std::string plain = compact(text);
  std::string_view digits = plain;
  skip_last(digits, {"s", "秒"});
  const auto seconds = parse_unsigned(digits);
  if (!seconds || *seconds < 1 || *seconds > 3600) throw Malformed(code::expected_seconds);
  return std::chrono::seconds(*seconds);
}

Size read_size(std::string_view text) {
  const std::vector<double> lengths = parse_lengths(compact(text), {"x", "×", "*"});
  if (lengths.empty()) throw Malformed(code::expected_size);
  Size size{.width = whole_millimetres(lengths[0])};
  if (lengths.size() == 2) size.height = whole_millimetres(lengths[1]);
  return size;
}

Point read_point(std::string_view text) {
  std::string plain = compact(text);
  if (plain.starts_with('(') && plain.ends_with(')')) plain = plain.substr(1, plain.size() - 2);
  const std::vector<double> lengths = parse_lengths(plain, {",", "、"});
  if (lengths.size() != 2 || !std::isfinite(lengths[0] + lengths[1])) throw Malformed(code::expected_position);
  return {lengths[0], lengths[1]};
}

}  // namespace hrss::typed
