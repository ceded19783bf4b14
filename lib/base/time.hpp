#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace hrss {

using Time = std::chrono::sys_seconds;

/// Vendors' times without a zone are Beijing time.
inline constexpr std::chrono::hours beijing_offset{8};
/// How far two honest clocks may differ.
inline constexpr std::chrono::minutes clock_tolerance{5};

struct Period {
  Time start;
  Time end;

  [[nodiscard]] bool contains(Time time) const { return start <= time && time <= end; }
};

struct ParsedTime {
  Time time;
  bool has_zone = false;
  bool has_time_of_day = false;
};

Time current_time();

/// RFC 3339 in UTC.
std::string format_time(Time time);
/// YYYYMMDDHHMMSSZ.
std::string format_compact_time(Time time);
int year_of(Time time);
/// Calendar years; 29 February becomes the 28th.
Time add_years(Time time, int years);

/// A date with a four-digit year, then optionally a time of day, a fraction (dropped) and a zone, with or without
/// separators. Without a zone it is Beijing time.
std::optional<ParsedTime> parse_time(std::string_view text);

}  // namespace hrss
