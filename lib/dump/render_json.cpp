#include <nlohmann/json.hpp>

#include "base/unicode.hpp"
#include "dump/render.hpp"
#include "dump/value.hpp"
#include "report/json_text.hpp"

namespace hrss::dump {
namespace {

Json field_json(const der::Field& field) {
  Json json = Json::object();
  if (!field.name.empty()) json["name"] = field.name;
  json["type"] = der::tag_name(field.element.tag);
  json["offset"] = field.offset;
  json["header_length"] = field.element.header_size;
  json["length"] = field.element.length;
  if (const auto value = value_of(field)) {
    json[value->form == Value::Form::hex ? "hex" : "value"] = value->text;
    if (value->shortened) json["shortened"] = true;
  }
  if (const std::string meaning = meaning_of(field); !meaning.empty()) json["meaning"] = meaning;
  for (const Message& deviation : field.deviations) json["deviations"].push_back(message_json(deviation));
  for (const der::Field& child : field.children) json["children"].push_back(field_json(child));
  return json;
}

Json tree_json(const Tree& tree) {
  Json json{{"kind", seal::kind_name(tree.kind)}, {"fields", Json::array()}};
  for (const der::Field& field : tree.fields) json["fields"].push_back(field_json(field));
  if (tree.location) json.update(location_json(*tree.location));
  if (tree.damage) json["damage"] = message_json(*tree.damage);
  return json;
}

}  // namespace

std::string render_json(const Dump& dump, const Style& style) {
  Json json{{"schema", "hrss-seal/dump/1"}, {"file", to_utf8_leniently(dump.file)}, {"values", Json::array()}};
  for (const Tree& tree : dump.trees) json["values"].push_back(tree_json(tree));
  return json_text(json, style);
}

}  // namespace hrss::dump
