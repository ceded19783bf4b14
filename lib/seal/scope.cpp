#include "seal/scope.hpp"

#include <limits>

#include "base/bytes.hpp"
#include "base/text.hpp"

namespace hrss::seal {
namespace {

constexpr std::string_view scope_prefix = "scope=";

std::string escape_of(char c) { return '%' + to_upper(to_hex(as_bytes({&c, 1}))); }

/// RFC 3986 2.1, keeping only the unreserved characters.
std::string percent_encoded(std::string_view text) {
  std::string encoded;
  for (const char c : text) {
    const bool unreserved = is_alphanumeric(c) || c == '-' || c == '.' || c == '_' || c == '~';
    encoded += unreserved ? std::string(1, c) : escape_of(c);
  }
  return encoded;
}

/// A number too large to hold is still a range, one that no file reaches.
std::uint64_t saturated(std::string_view digits) {
  return parse_unsigned(digits).value_or(std::numeric_limits<std::uint64_t>::max());
}

}  // namespace

std::optional<Ranges> parse_ranges(std::string_view text) {
  Ranges ranges;
  for (const std::string_view range : split(text, ',')) {
    const auto numbers = split(range, '+');
    if (numbers.size() != 2 || !is_digits(numbers[0]) || !is_digits(numbers[1])) return std::nullopt;
    ranges.push_back({saturated(numbers[0]), saturated(numbers[1])});
  }
  return ranges;
}

std::string format_ranges(const Ranges& ranges) {
  std::vector<std::string> parts;
  for (const Range& range : ranges) parts.push_back(std::to_string(range.offset) + '+' + std::to_string(range.length));
  return parts.empty() ? "all" : join(parts, ",");
}

Ranges scope_of(std::string_view property_info) {
  if (!property_info.starts_with(scope_prefix)) return {};
  const std::string_view scope = property_info.substr(0, property_info.find(';')).substr(scope_prefix.size());
  return parse_ranges(scope).value_or(Ranges{});
}

std::string format_property_info(const Ranges& ranges, const std::vector<Property>& properties) {
  std::string text = std::string(scope_prefix) + format_ranges(ranges);
  for (const Property& property : properties)
    text += ';' + percent_encoded(property.key) + '=' + percent_encoded(property.value);
  return text;
}

std::string property_info_of_entry(std::string_view path) {
  std::string text;
  for (const char c : path) text += static_cast<unsigned char>(c) < 0x80 ? std::string(1, c) : escape_of(c);
  return text;
}

}  // namespace hrss::seal
