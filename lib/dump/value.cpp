#include "dump/value.hpp"

#include "base/unicode.hpp"
#include "der/oids.hpp"
#include "der/reader.hpp"
#include "der/values.hpp"

namespace hrss::dump {
namespace {

using der::Tag;

Value hex_value(ByteView bytes) {
  constexpr std::size_t longest = 72;
  constexpr std::size_t start = 16;
  const bool shortened = bytes.size() > longest;
  return {Value::Form::hex, to_hex(shortened ? bytes.first(start) : bytes), shortened};
}

Value text_or_hex(ByteView bytes) {
  constexpr std::size_t longest = 1024;
  const std::string_view text = as_text(bytes);
  const bool is_text = !text.empty() && text.size() <= longest && is_utf8(text) && !has_control_characters(text);
  return is_text ? Value{Value::Form::text, std::string(text)} : hex_value(bytes);
}

/// Serial numbers and signature values read better in hex.
Value integer_value(ByteView content) {
  const auto number = content.size() <= 4 ? der::decode_integer(content) : std::nullopt;
  return number ? Value{Value::Form::plain, std::to_string(*number)} : hex_value(content);
}

}  // namespace

std::optional<Value> value_of(const der::Field& field) {
  const Tag tag = field.element.tag;
  const ByteView content = field.element.content;
  if (der::is_constructed(tag) || !field.children.empty() || tag == Tag::null) return std::nullopt;
  if (field.element.cut) return hex_value(content);
  if (tag == Tag::boolean && content.size() == 1) return Value{Value::Form::plain, content[0] != 0 ? "TRUE" : "FALSE"};
  if (tag == Tag::integer || tag == Tag::enumerated) return integer_value(content);
  if (der::is_string(tag)) return Value{Value::Form::text, der::decode_string(tag, content).value};
  if (der::is_time(tag)) return Value{Value::Form::text, to_utf8_leniently(as_text(content))};
  if (tag == Tag::oid) {
    const auto dotted = der::decode_oid(content);
    return dotted ? Value{Value::Form::plain, *dotted} : hex_value(content);
  }
  const Blob payload = payload_of(field);
  return tag == Tag::bit_string && payload.size() < 4 ? hex_value(payload) : text_or_hex(payload);
}

std::string meaning_of(const der::Field& field) {
  const der::Element& element = field.element;
  if (!field.meaning.empty() || element.cut) return field.meaning;
  if (element.tag == Tag::oid) return oid::name_of(der::decode_oid(element.content).value_or(""));
  const auto time = der::is_time(element.tag) ? der::decode_time(element.tag, element.content) : std::nullopt;
  return time ? format_time(time->value) : "";
}

Blob payload_of(const der::Field& field) {
  const der::Element& element = field.element;
  if (element.tag == der::as_constructed(Tag::octet_string) && !element.cut) {
    return der::parse(field.source.share(element.whole), [](der::Reader& reader) { return reader.octets({}); });
  }
  if (der::is_constructed(element.tag)) return field.source.share(element.whole);
  const bool counts_unused_bits = element.tag == Tag::bit_string && !element.content.empty();
  return field.source.share(element.content.subspan(counts_unused_bits ? 1 : 0));
}

}  // namespace hrss::dump
