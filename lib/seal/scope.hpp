#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

/// propertyInfo of a detached signature: `scope=all` or `scope=OFFSET+LENGTH,…`, then `;key=value` pairs.
namespace hrss::seal {

struct Range {
  std::uint64_t offset = 0;
  std::uint64_t length = 0;

  bool operator==(const Range&) const = default;
};

/// Empty means all of the original.
using Ranges = std::vector<Range>;

struct Property {
  std::string key;
  std::string value;
};

/// `OFFSET+LENGTH,…` in decimal.
std::optional<Ranges> parse_ranges(std::string_view text);
std::string format_ranges(const Ranges& ranges);

/// Any propertyInfo that is not in our form means all of the original.
Ranges scope_of(std::string_view property_info);

std::string format_property_info(const Ranges& ranges, const std::vector<Property>& properties);
/// propertyInfo is an IA5String, so what is not ASCII in an entry's path is percent-encoded (RFC 3987 3.1).
std::string property_info_of_entry(std::string_view path);

}  // namespace hrss::seal
