#include "report/json_text.hpp"

#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "base/unicode.hpp"

namespace hrss {
namespace {

Json facts_json(const Facts& facts) {
  Json json = Json::object();
  for (const Fact& fact : facts) json[fact.name] = fact.value;
  return json;
}

void add_box(Json& json, const Box& box) {
  for (const auto& [name, length] : {std::pair{"x", box.x}, {"y", box.y}, {"width", box.width}, {"height", box.height}})
    json[name] = parse_decimal(format_length(length)).value_or(0);
}

}  // namespace

Json message_json(const Message& message) {
  Json json{{"code", code_name(message.code)}, {"message", message.text()}};
  if (!message.facts.empty()) json["evidence"] = facts_json(message.facts);
  for (const Message& cause : message.causes) json["causes"].push_back(message_json(cause));
  return json;
}

Json location_json(const Location& location) {
  Json json{{"entry", location.entry}, {"document", location.document}, {"stamps", Json::array()}};
  for (const StampPosition& stamp : location.stamps) {
    Json position{{"page", stamp.page ? Json(*stamp.page) : Json()}};
    if (stamp.box) add_box(position, *stamp.box);
    if (stamp.clip) add_box(position["clip"], *stamp.clip);
    json["stamps"].push_back(std::move(position));
  }
  return json;
}

std::string json_text(const Json& value, const Style& style) {
  const std::string dumped = value.dump(style.indented ? 2 : -1, ' ', false, Json::error_handler_t::replace);
  // The library escapes only C0 controls. The others can stand only inside strings, where \uXXXX is valid JSON.
  if (!style.indented) return printable(dumped) + '\n';
  std::string text;
  for (const std::string_view line : split(dumped, '\n')) text += printable(line) + '\n';
  return text;
}

}  // namespace hrss
