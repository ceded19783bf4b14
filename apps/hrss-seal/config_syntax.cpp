#include "config_syntax.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "base/unicode.hpp"
#include "messages/running.hpp"

namespace hrss::cli {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

bool is_among(char c, std::string_view characters) { return characters.find(c) != nowhere; }
bool opens_quote(std::string_view text) { return !text.empty() && is_among(text[0], "\"'`"); }

/// Of the quote that the text starts with. A backslash protects a quote, unless that is the last one.
std::size_t closing_quote(std::string_view text) {
  std::size_t at = text.find(text[0], 1);
  while (at != nowhere && text[at - 1] == '\\' && text.find(text[0], at + 1) != nowhere)
    at = text.find(text[0], at + 1);
  return at;
}

/// A quote counts only at the start of a value, so that `O'Brien` needs none.
std::size_t find_unquoted(std::string_view text, std::string_view characters) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_among(text[at], characters)) return at;
    if (!opens_quote(text.substr(at)) || (at > 0 && !is_among(text[at - 1], "[, \t"))) continue;
    if (const std::size_t end = closing_quote(text.substr(at)); end != nowhere) at += end;
  }
  return nowhere;
}

std::string without_comment(std::string_view text) {
  const std::string plain = with_plain_spaces(std::string(text));
  return std::string(trim(std::string_view(plain).substr(0, find_unquoted(plain, "#"))));
}

/// In text, only a `#` that follows a space or a closing quote starts a comment.
std::string_view text_without_comment(std::string_view text) {
  const std::size_t end = opens_quote(text) ? closing_quote(text) : nowhere;
  for (std::size_t at = text.find('#', end == nowhere ? 0 : end); at != nowhere; at = text.find('#', at + 1)) {
    const std::string_view before = typed::trimmed(text.substr(0, at));
    if (before.size() < at || at == end + 1) return before;
  }
  return text;
}

std::string unquoted(std::string_view text, const std::string& name) {
  if (!opens_quote(text)) return std::string(text);
  const std::size_t end = closing_quote(text);
  if (end == nowhere) throw CannotRun(code::config_value_unclosed, {{"name", name}});
  if (end + 1 != text.size()) return std::string(text);
  std::string value;
  for (std::size_t at = 1; at < end; ++at) {
    if (text[at] != '\\' || text[at + 1] != text[0] || at + 1 == end) value += text[at];
  }
  return value;
}

std::vector<std::string> split_list(std::string_view text, std::string_view separators, const std::string& name) {
  std::vector<std::string> values;
  for (text = trim(text); !text.empty();) {
    const std::size_t end = find_unquoted(text, separators);
    values.push_back(unquoted(trim(text.substr(0, end)), name));
    text = end == nowhere ? "" : trim(text.substr(end + 1));
  }
  return values;
}

bool is_open_list(std::string_view written) {
  return written.starts_with('[') && find_unquoted(without_comment(written), "]") == nowhere;
}

std::string section_of(std::string_view header) {
  const std::string name(trim(without(header, "[]")));
  return to_lower(name) == "default" ? "" : name;
}

/// A name alone sets a flag, and `stamp.seal` is `seal` in the section `stamp`.
ConfigLine read_setting(const std::string& section, std::string_view text) {
  constexpr std::string_view wide_equals = "＝";
  const std::size_t equals = std::min(text.find('='), text.find(wide_equals));
  ConfigLine line{section, without(without_comment(text.substr(0, equals)), "\"'"), "true"};
  if (equals < text.find('#'))
    line.written = typed::trimmed(text.substr(equals + (text[equals] == '=' ? 1 : wide_equals.size())));
  if (const std::size_t dot = line.name.find('.'); dot != nowhere && section.empty()) {
    line.section = line.name.substr(0, dot);
    line.name.erase(0, dot + 1);
  }
  return line;
}

}  // namespace

std::vector<ConfigLine> read_config_lines(std::string_view text) {
  // C strings and DOS files end in a marker.
  std::string content(text.substr(0, text.find_last_not_of(std::string_view("\0\x1a", 2)) + 1));
  std::replace(content.begin(), content.end(), '\r', '\n');
  std::vector<ConfigLine> lines;
  std::string section;
  for (const std::string_view each : split(content, '\n')) {
    const std::string plain = without_comment(each);
    if (!lines.empty() && is_open_list(lines.back().written)) {
      lines.back().written = without_comment(lines.back().written).append(plain);
    } else if (plain.starts_with('[') && plain.ends_with(']')) {
      section = section_of(plain);
    } else if (plain.size() > 2 && !plain.starts_with(';')) {
      lines.push_back(read_setting(section, typed::trimmed(each)));
    }
  }
  if (!lines.empty() && is_open_list(lines.back().written))
    throw CannotRun(code::config_value_unclosed, {{"name", lines.back().name}});
  return lines;
}

std::vector<std::string> values_of(const ConfigLine& line, ValueShape shape) {
  const std::string plain = without_comment(line.written);
  if (plain.starts_with('[') && plain.ends_with(']'))
    return split_list(plain.substr(1, plain.size() - 2), ",", line.name);
  if (shape == ValueShape::text) return {unquoted(text_without_comment(line.written), line.name)};
  if (shape == ValueShape::single || plain.empty()) return {unquoted(plain, line.name)};
  return split_list(plain, find_unquoted(plain, ",") != nowhere ? "," : " ", line.name);
}

}  // namespace hrss::cli
