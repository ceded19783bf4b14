#include "base/time.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace hrss {
namespace {

namespace chrono = std::chrono;

class Scanner {
 public:
  explicit Scanner(std::string_view text) : rest_(text) {}

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  [[nodiscard]] bool at_digit() const { return !at_end() && is_digit(rest_[0]); }

  bool skip(std::string_view any_of) {
    if (at_end() || any_of.find(rest_[0]) == std::string_view::npos) return false;
    rest_.remove_prefix(1);
    return true;
  }

  std::optional<int> number(std::size_t digits, int largest) {
    const auto value = rest_.size() < digits ? std::nullopt : parse_unsigned(rest_.substr(0, digits));
    if (!value || static_cast<int>(*value) > largest) return std::nullopt;
    rest_.remove_prefix(digits);
    return static_cast<int>(*value);
  }

 private:
  std::string_view rest_;
};

std::optional<chrono::sys_days> scan_date(Scanner& text) {
  const auto year = text.number(4, 9999);
  text.skip("-/");
  const auto month = text.number(2, 12);
  text.skip("-/");
  const auto day = text.number(2, 31);
  if (!year || !month || !day) return std::nullopt;
  const auto date = chrono::year(*year) / *month / *day;
  return date.ok() ? std::optional(chrono::sys_days(date)) : std::nullopt;
}

std::optional<chrono::seconds> scan_time_of_day(Scanner& text) {
  text.skip("Tt ");
  const auto hour = text.number(2, 23);
  text.skip(":");
  const auto minute = text.number(2, 59);
  const auto second = text.skip(":") || text.at_digit() ? text.number(2, 60) : 0;
  if (!hour || !minute || !second) return std::nullopt;
  if (text.skip(".,")) {
    if (!text.at_digit()) return std::nullopt;
    while (text.at_digit()) text.number(1, 9);
  }
  return chrono::hours(*hour) + chrono::minutes(*minute) + chrono::seconds(*second);
}

std::optional<chrono::minutes> scan_zone(Scanner& text) {
  text.skip(" ");
  if (text.skip("Zz")) return chrono::minutes(0);
  const bool east = text.skip("+");
  if (!east && !text.skip("-")) return std::nullopt;
  const auto hours = text.number(2, 23);
  const auto minutes = text.skip(":") || text.at_digit() ? text.number(2, 59) : 0;
  if (!hours || !minutes) return std::nullopt;
  return chrono::minutes((*hours * 60 + *minutes) * (east ? 1 : -1));
}

}  // namespace

Time current_time() { return chrono::floor<chrono::seconds>(chrono::system_clock::now()); }

std::string format_time(Time time) {
  const auto day = chrono::floor<chrono::days>(time);
  const chrono::year_month_day date(day);
  const auto second = static_cast<int>((time - day).count());
  // Not snprintf(): a report has twenty times, and that would take 2% of a batch.
  std::string text = std::to_string(static_cast<int>(date.year()));
  text.insert(text.starts_with('-') ? 1 : 0, 4 - std::min<std::size_t>(4, text.size()), '0');
  const auto add = [&](char separator, auto number) {
    text += {separator, static_cast<char>('0' + number / 10), static_cast<char>('0' + number % 10)};
  };
  add('-', static_cast<unsigned>(date.month()));
  add('-', static_cast<unsigned>(date.day()));
  add('T', second / 3600);
  add(':', second / 60 % 60);
  add(':', second % 60);
  return text += 'Z';
}

std::string format_compact_time(Time time) { return without(format_time(time), "-T:"); }

int year_of(Time time) { return static_cast<int>(chrono::year_month_day(chrono::floor<chrono::days>(time)).year()); }

Time add_years(Time time, int years) {
  const auto day = chrono::floor<chrono::days>(time);
  auto date = chrono::year_month_day(day) + chrono::years(years);
  if (!date.ok()) date = date.year() / date.month() / chrono::last;
  return chrono::sys_days(date) + (time - day);
}

std::optional<ParsedTime> parse_time(std::string_view text) {
  Scanner scanner(text);
  const auto date = scan_date(scanner);
  if (!date) return std::nullopt;
  if (scanner.at_end()) return ParsedTime{*date - beijing_offset, false, false};
  const auto time_of_day = scan_time_of_day(scanner);
  if (!time_of_day) return std::nullopt;
  if (scanner.at_end()) return ParsedTime{*date + *time_of_day - beijing_offset, false, true};
  const auto zone = scan_zone(scanner);
  if (!zone || !scanner.at_end()) return std::nullopt;
  return ParsedTime{*date + *time_of_day - *zone, true, true};
}

}  // namespace hrss
