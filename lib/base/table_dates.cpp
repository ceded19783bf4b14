#include "base/table_dates.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "base/time.hpp"
#include "base/typed.hpp"

namespace hrss {
namespace {

constexpr std::uint64_t months = 12;

struct YearLast {
  std::uint64_t first = 0;
  std::uint64_t second = 0;
  std::string year;
  /// The month was a name, and is `second`.
  bool is_certain = false;
  std::string time_of_day;
};

std::optional<std::uint64_t> month_named(std::string_view word) {
  constexpr std::array<std::string_view, months> names{"january",   "february", "march",    "april",
                                                       "may",       "june",     "july",     "august",
                                                       "september", "october",  "november", "december"};
  const auto* found =
      std::ranges::find_if(names, [&](std::string_view name) { return word.size() >= 3 && name.starts_with(word); });
  return found != names.end() ? std::optional(static_cast<std::uint64_t>(found - names.begin() + 1)) : std::nullopt;
}

std::optional<YearLast> read_year_last(const std::string& cell) {
  std::string text = typed::word(cell);
  std::ranges::replace_if(
      text, [](char c) { return c == '/' || c == '-' || c == '.' || c == ','; }, ' ');
  std::vector<std::string_view> parts = words(text);
  if (parts.size() < 3 || parts.size() > 4 || parts[2].size() != 4) return std::nullopt;
  if (month_named(parts[0])) std::swap(parts[0], parts[1]);
  const auto first = parts[0].size() <= 2 ? parse_unsigned(parts[0]) : std::nullopt;
  const auto month = month_named(parts[1]);
  const auto second = month ? month : parse_unsigned(parts[1]);
  if (!first || !second) return std::nullopt;
  return YearLast{*first, *second, std::string(parts[2]), month.has_value(),
                  parts.size() == 4 ? ' ' + std::string(parts[3]) : ""};
}

/// Excel and WPS count the days from the end of 1899.
std::optional<std::string> from_day_number(const std::string& cell) {
  using namespace std::chrono;
  const auto number = cell.size() == 5 ? parse_unsigned(cell) : std::nullopt;
  if (!number || *number < 36526 || *number > 73050) return std::nullopt;
  return format_time(sys_days(year(1899) / 12 / 30) + days(static_cast<int>(*number))).substr(0, 10);
}

}  // namespace

void put_years_first(std::span<TableLine> lines, std::size_t column) {
  std::vector<std::pair<std::string*, YearLast>> dates;
  bool has_day_first = false;
  bool has_month_first = false;
  for (TableLine& line : lines) {
    if (column >= line.cells.size()) continue;
    std::string& cell = line.cells[column];
    cell = from_day_number(cell).value_or(cell);
    const auto date = read_year_last(cell);
    if (!date) continue;
    dates.emplace_back(&cell, *date);
    has_day_first = has_day_first || (!date->is_certain && date->first > months);
    has_month_first = has_month_first || date->second > months;
  }
  for (auto& [cell, date] : dates) {
    if (!date.is_certain && has_day_first == has_month_first) continue;
    if (!date.is_certain && has_month_first) std::swap(date.first, date.second);
    *cell = join({date.year, std::to_string(date.second), std::to_string(date.first)}, "-") + date.time_of_day;
  }
}

}  // namespace hrss
