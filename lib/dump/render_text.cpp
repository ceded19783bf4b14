#include "base/unicode.hpp"
#include "dump/render.hpp"
#include "dump/value.hpp"
#include "messages/reports.hpp"

namespace hrss::dump {
namespace {

constexpr std::size_t column_width = 8;

std::string column(const std::string& text) {
  return std::string(text.size() < column_width ? column_width - text.size() : 0, ' ') + text + ' ';
}

std::string shown(const Value& value) {
  if (value.form == Value::Form::text) return '"' + value.text + '"';
  if (value.form == Value::Form::plain) return value.text;
  return "0x" + value.text + (value.shortened ? "…" : "");
}

void add_field(std::string& text, const der::Field& field, std::size_t depth) {
  const std::string indent(2 * depth + 1, ' ');
  std::string line = column(std::to_string(field.offset)) + column(std::to_string(field.element.length)) + indent;
  if (!field.name.empty()) line += std::string(field.name) + ' ';
  line += der::tag_name(field.element.tag);
  if (const auto value = value_of(field)) line += ' ' + shown(*value);
  if (const std::string meaning = meaning_of(field); !meaning.empty()) line += "  -- " + meaning;
  text += printable(line) + '\n';
  for (const Message& deviation : field.deviations) {
    text += column("") + column("") + indent + "  ! " + code_name(deviation.code) + ": " + printable(deviation.text()) +
            '\n';
  }
  for (const der::Field& child : field.children) add_field(text, child, depth + 1);
}

std::string signature_list(const Dump& dump) {
  std::string text;
  for (std::size_t i = 0; i < dump.trees.size(); ++i) {
    const auto& location = dump.trees[i].location;
    if (!location) continue;
    const Message title(code::text_signature_at, {{"number", i + 1},
                                                  {"count", dump.trees.size()},
                                                  {"document", location->document},
                                                  {"entry", location->entry}});
    text += printable(title.text()) + "\n  " + describe_stamps(*location).text() + '\n';
  }
  return text;
}

}  // namespace

std::string render_text(const Dump& dump, const Style& /*style*/) {
  if (dump.trees.empty()) return printable(Message(code::text_no_signatures, {{"path", dump.file}}).text()) + '\n';
  std::string text = signature_list(dump);
  for (const Tree& tree : dump.trees) {
    if (!text.empty()) text += '\n';
    text += column("offset") + column("length") + ' ' + printable(tree.location ? tree.location->entry : dump.file) +
            ": " + std::string(seal::kind_name(tree.kind)) + '\n';
    for (const der::Field& field : tree.fields) add_field(text, field, 0);
    if (tree.damage) text += "!! " + code_name(tree.damage->code) + ": " + printable(tree.damage->text()) + '\n';
  }
  return text;
}

}  // namespace hrss::dump
