#include "roff.hpp"

#include <map>

#include "base/text.hpp"

namespace hrss::help::roff {
namespace {

/// A leading dot would make it a request.
std::string line(const std::string& body) { return (body.starts_with('.') ? "\\&" : "") + body + '\n'; }

std::string with_bold_options(std::string_view text) {
  std::string marked;
  for (std::size_t start = text.find("--"); start != std::string_view::npos; start = text.find("--")) {
    std::size_t end = start;
    while (end < text.size() && (text[end] == '-' || is_alphanumeric(text[end]))) ++end;
    marked += literal(text.substr(0, start)) + bold(text.substr(start, end - start));
    text.remove_prefix(end);
  }
  return marked + literal(text);
}

}  // namespace

std::string literal(std::string_view text) {
  static const std::map<char, std::string_view> escapes{{'\\', "\\e"},  {'-', "\\-"},   {'\'', "\\(aq"}, {'"', "\\(dq"},
                                                        {'`', "\\(ga"}, {'^', "\\(ha"}, {'~', "\\(ti"}};
  std::string escaped;
  for (const char& c : text) {
    const auto found = escapes.find(c);
    escaped += found != escapes.end() ? found->second : std::string_view(&c, 1);
  }
  return escaped;
}

std::string bold(std::string_view text) { return "\\fB" + literal(text) + "\\fR"; }

std::string italic(std::string_view text) { return "\\fI" + literal(text) + "\\fR"; }

std::string prose(std::string_view text) {
  std::string marked;
  bool is_quoted = false;
  for (const std::string_view piece : split(text, '`')) {
    marked += is_quoted ? bold(piece) : with_bold_options(piece);
    is_quoted = !is_quoted;
  }
  // groff finds no place to break a Chinese list of Latin words.
  constexpr std::string_view comma = "、";
  for (std::size_t at = marked.find(comma); at != std::string::npos; at = marked.find(comma, at + 1))
    marked.insert(at + comma.size(), "\\:");
  return marked;
}

std::string section(std::string_view text) { return ".SH \"" + literal(text) + "\"\n"; }

std::string subsection(std::string_view text) { return ".SS \"" + literal(text) + "\"\n"; }

std::string paragraph(const std::string& body) { return ".PP\n" + line(body); }

std::string item(const std::string& tag, const std::string& body) { return ".TP\n" + line(tag) + line(body); }

std::string example(std::string_view text) {
  std::string block = ".PP\n.EX\n";
  for (const std::string_view each : split(text, '\n')) block += line(literal(each));
  return block + ".EE\n";
}

}  // namespace hrss::help::roff
