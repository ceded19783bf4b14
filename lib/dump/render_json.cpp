#include <nlohmann/json.hpp>

#include "base/unicode.hpp"
#include "dump/render.hpp"
#include "dump/value.hpp"
#include "report/json_text.hpp"

namespace hrss::dump {
namespace {

/// The members of an object, without its braces.
std::string members(const Json& object) {
  const std::string text = object.dump(-1, ' ', false, Json::error_handler_t::replace);
  return printable(std::string_view(text).substr(1, text.size() - 2));
}

/// Names and types are our own ASCII, and need no escapes.
void add_own_members(std::string& text, const der::Field& field) {
  if (!field.name.empty()) text.append(R"("name":")").append(field.name).append(R"(",)");
  text.append(R"("type":")").append(der::tag_name(field.element.tag));
  text.append(R"(","offset":)").append(std::to_string(field.offset));
  text.append(R"(,"header_length":)").append(std::to_string(field.element.header_size));
  text.append(R"(,"length":)").append(std::to_string(field.element.length));
  Json more;
  if (const auto value = value_of(field)) {
    more[value->form == Value::Form::hex ? "hex" : "value"] = value->text;
    if (value->shortened) more["shortened"] = true;
  }
  if (const std::string meaning = meaning_of(field); !meaning.empty()) more["meaning"] = meaning;
  for (const Message& deviation : field.deviations) more["deviations"].push_back(message_json(deviation));
  if (!more.is_null()) text += ',' + members(more);
}

/// Field by field: as one Json value, the largest dump would take over a GiB.
void add_fields(std::string& text, const std::vector<der::Field>& fields) {
  text += '[';
  for (const der::Field& field : fields) {
    text += &field == fields.data() ? "{" : ",{";
    add_own_members(text, field);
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
