// Internal.
#pragma once

#include "report/json_text.hpp"

namespace hrss {

/// One JSON object, written member by member. Building a report as a tree first would take a tenth of a batch's time.
/// All but plain text and whole numbers is still spelt by the JSON library. Names must need no escaping.
class JsonLine {
 public:
  JsonLine& text(std::string_view name, std::string_view value);
  /// Null when it is empty.
  JsonLine& text_or_null(std::string_view name, std::string_view value);
  JsonLine& time(std::string_view name, Time value) { return text(name, format_time(value)); }
  JsonLine& boolean(std::string_view name, bool value) { return raw(name, value ? "true" : "false"); }
  template <std::integral Number>
  JsonLine& number(std::string_view name, Number value) {
    return raw(name, std::to_string(value));
  }
  /// An object. Of two facts with one name, the later value stands.
  JsonLine& facts(std::string_view name, const Facts& values);
  /// All of that object's, in the one that is open.
  JsonLine& members(const Json& object);

  /// In an array the name is empty.
  JsonLine& open_object(std::string_view name = {}) { return open(name, "{}"); }
  JsonLine& open_array(std::string_view name) { return open(name, "[]"); }
  JsonLine& close();

  /// As json_text() would give it.
  std::string finish(const Style& style);

 private:
  JsonLine& raw(std::string_view name, std::string_view value);
  JsonLine& open(std::string_view name, std::string_view brackets);

  std::string text_ = "{";
  std::string closers_;
};

}  // namespace hrss
