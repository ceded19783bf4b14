#include "report/json_line.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/unicode.hpp"

namespace hrss {
namespace {

std::string spelt(const Json& value) {
  std::string line = json_text(value, {});
  line.pop_back();
  return line;
}

bool needs_escapes(std::string_view text) {
  bool is_ascii = true;
  for (const char c : text) {
    if (c == '"' || c == '\\') return true;
    is_ascii = is_ascii && c >= ' ' && c <= '~';
  }
  return !is_ascii && (!is_utf8(text) || has_control_characters(text));
}

}  // namespace

JsonLine& JsonLine::raw(std::string_view name, std::string_view value) {
  if (text_.back() != '{' && text_.back() != '[') text_ += ',';
  if (!name.empty()) ((text_ += '"') += name) += "\":";
  text_ += value;
  return *this;
}

JsonLine& JsonLine::text(std::string_view name, std::string_view value) {
  if (needs_escapes(value)) return raw(name, spelt(value));
  raw(name, "\"");
  (text_ += value) += '"';
  return *this;
}

JsonLine& JsonLine::text_or_null(std::string_view name, std::string_view value) {
  return value.empty() ? raw(name, "null") : text(name, value);
}

JsonLine& JsonLine::facts(std::string_view name, const Facts& values) {
  open_object(name);
  for (auto fact = values.begin(); fact != values.end(); ++fact) {
    const auto is_namesake = [&](const Fact& other) { return other.name == fact->name; };
    if (std::none_of(values.begin(), fact, is_namesake))
      text(fact->name, std::find_if(values.rbegin(), values.rend(), is_namesake)->value);
  }
  return close();
}

JsonLine& JsonLine::members(const Json& object) {
  const std::string whole = spelt(object);
  return object.empty() ? *this : raw({}, std::string_view(whole).substr(1, whole.size() - 2));
}

JsonLine& JsonLine::open(std::string_view name, std::string_view brackets) {
  closers_ += brackets.back();
  return raw(name, brackets.substr(0, 1));
}

JsonLine& JsonLine::close() {
  text_ += closers_.back();
  closers_.pop_back();
  return *this;
}

std::string JsonLine::finish(const Style& style) {
  text_ += "}\n";
  return style.indented ? json_text(Json::parse(text_), style) : std::move(text_);
}

}  // namespace hrss
