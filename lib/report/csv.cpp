#include "report/csv.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "base/typed.hpp"
#include "base/unicode.hpp"
#include "report/plain_words.hpp"

namespace hrss {
namespace {

std::string csv_cell(const std::string& value) {
  // Spreadsheets round a number to 15 digits, and read a credit code with one E in it as a power of ten.
  constexpr std::size_t longest_number = 11;
  std::string text = printable(value);
  const std::string start = typed::narrowed(text).substr(0, 1);
  if (start.find_first_of("=+-@") == 0) text.insert(0, "'");
  if (text.size() > longest_number && is_digit(text.front()) && is_digits(without(text, "Ee"))) text += '\t';
  if (text.find_first_of("\",;\t") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

}  // namespace

std::string csv_line(std::span<const std::string> cells) {
  std::vector<std::string> written(cells.size());
  std::ranges::transform(cells, written.begin(), csv_cell);
  return join(written, ",") + "\r\n";
}

std::string csv_header() { return std::string(csv_start) + csv_line(table_header()); }

std::string render_csv(const Report& report) {
  std::string lines;
  for (const Result& result : report.results) lines += csv_line(table_row(report, result));
  return lines;
}

}  // namespace hrss
