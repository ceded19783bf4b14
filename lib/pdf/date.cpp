#include "pdf/date.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace hrss::pdf {

std::optional<Time> parse_date(std::string_view text) {
  constexpr std::string_view defaults = "00000101000000";
  text = trim(text.substr(0, text.find('\0')));
  if (text.starts_with("D:")) text = trim(text.substr(2));
  if (const auto plain = parse_time(text)) return plain->time;
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  if (digits < 4 || digits > defaults.size() || digits % 2 != 0) return std::nullopt;
  std::string zone(text.substr(digits));
  // Some write `Z00'00'`, and some `+8'00'`.
  if (zone.starts_with('Z') && zone.find_first_not_of("0'", 1) == std::string::npos) zone = "Z";
  if (zone.find('\'') == 2) zone.insert(1, "0");
  std::string whole(text.substr(0, digits));
  const auto parsed = parse_time(whole.append(defaults.substr(digits)).append(without(zone, "'")));
  return parsed ? std::optional(parsed->time) : std::nullopt;
}

}  // namespace hrss::pdf
