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
  return json;
}

/// The members of an object, without its braces.
std::string members(const Json& object) {
  const std::string text = object.dump(-1, ' ', false, Json::error_handler_t::replace);
  return printable(std::string_view(text).substr(1, text.size() - 2));
}

/// Field by field: as one Json value, the largest dump would take over a GiB.
void add_fields(std::string& text, const std::vector<der::Field>& fields) {
  text += '[';
  for (const der::Field& field : fields) {
    text += &field == fields.data() ? "{" : ",{";
    text += members(field_json(field));
    if (!field.children.empty()) add_fields(text += R"(,"children":)", field.children);
    text += '}';
  }
  text += ']';
}

void add_tree(std::string& text, const Tree& tree) {
  text += '{' + members({{"kind", seal::kind_name(tree.kind)}}) + R"(,"fields":)";
  add_fields(text, tree.fields);
  if (tree.location) text += ',' + members(location_json(*tree.location));
  if (tree.damage) text += ',' + members({{"damage", message_json(*tree.damage)}});
  text += '}';
}

}  // namespace

std::string render_json(const Dump& dump, const Style& style) {
  std::string text =
      '{' + members({{"schema", "hrss-seal/dump/1"}, {"file", to_utf8_leniently(dump.file)}}) + R"(,"values":[)";
  for (const Tree& tree : dump.trees) {
    if (&tree != dump.trees.data()) text += ',';
    add_tree(text, tree);
  }
  text += "]}\n";
  if (style.indented) return json_text(Json::parse(text), style);
  return text;
}

}  // namespace hrss::dump
