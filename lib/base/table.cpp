#include "base/table.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/typed.hpp"
#include "base/unicode.hpp"
#include "messages/tables.hpp"

namespace hrss {
namespace {

class Splitter {
 public:
  Splitter(std::string_view text, std::string_view separator) : rest_(text), separator_(separator) {}

  std::vector<TableLine> lines() {
    std::vector<TableLine> all;
    while (!rest_.empty()) {
      TableLine line{number_, {cell()}};
      while (skip(separator_)) line.cells.push_back(cell());
      skip("\r");
      skip("\n");
      ++number_;
      while (!line.cells.empty() && line.cells.back().empty()) line.cells.pop_back();
      if (!line.cells.empty()) all.push_back(std::move(line));
    }
    return all;
  }

  /// The line of a quote that was never closed; else 0.
  [[nodiscard]] std::size_t unclosed() const { return unclosed_; }

 private:
  bool skip(std::string_view text) {
    const bool is_there = rest_.starts_with(text);
    if (is_there) rest_.remove_prefix(text.size());
    return is_there;
  }

  /// After its opening quote (RFC 4180 2).
  std::string quoted() {
    const std::size_t start = number_;
    std::string text;
    while (!rest_.empty()) {
      if (skip("\"") && !rest_.starts_with('"')) return text;
      if (rest_.front() == '\n' || (rest_.front() == '\r' && !rest_.starts_with("\r\n"))) ++number_;
      text += rest_.front();
      rest_.remove_prefix(1);
    }
    unclosed_ = start;
    return text;
  }

  std::string cell() {
    while (skip(" ")) {
    }
    std::string text = skip("\"") ? quoted() : "";
    while (!rest_.empty() && !rest_.starts_with(separator_) && rest_.front() != '\r' && rest_.front() != '\n') {
      text += rest_.front();
      rest_.remove_prefix(1);
    }
    text = typed::trimmed(text);
    // The two ways to keep a spreadsheet from reading digits as a number.
    if (text.size() >= 3 && text.starts_with("=\"") && text.ends_with('"')) return text.substr(2, text.size() - 3);
    return text.starts_with('\'') && text.find('\'', 1) == std::string::npos ? text.substr(1) : text;
  }

  std::string_view rest_;
  std::string_view separator_;
  std::size_t number_ = 1;
  std::size_t unclosed_ = 0;
};

std::string text_of(ByteView file) {
  std::string text = decode_text_file(as_text(file));
  // C strings and DOS files end in a marker.
  while (text.ends_with('\0') || text.ends_with('\x1a')) text.pop_back();
  const auto decoded = is_utf8(text) ? text : from_gbk(text);
  if (!decoded || decoded->find('\0') != std::string::npos) throw Malformed(code::table_not_text);
  return *decoded;
}

}  // namespace

std::vector<TableLine> read_table(ByteView file, const std::function<bool(const std::string&)>& is_column) {
  const std::string text = text_of(file);
  std::vector<TableLine> table;
  std::ptrdiff_t most_known = 0;
  std::size_t unclosed = 0;
  for (const std::string_view separator : {",", ";", "\t", "|", "，", "；"}) {
    Splitter splitter(text, separator);
    std::vector<TableLine> lines = splitter.lines();
    const auto known = [&](const TableLine& line) { return std::ranges::count_if(line.cells, is_column); };
    // Only the top can hold the header.
    constexpr std::ptrdiff_t most_above = 50;
    const auto header =
        std::ranges::max_element(lines.begin(), lines.begin() + std::min(most_above, std::ssize(lines)), {}, known);
    if (lines.empty() || known(*header) <= most_known) continue;
    most_known = known(*header);
    unclosed = splitter.unclosed();
    lines.erase(lines.begin(), header);
    table = std::move(lines);
  }
  if (unclosed != 0) throw Malformed(code::table_quote_unclosed, {{"line", unclosed}});
  return table;
}

}  // namespace hrss
