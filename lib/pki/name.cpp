#include "pki/name.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "der/oids.hpp"
#include "der/values.hpp"
#include "der/writer.hpp"

namespace hrss::pki {
namespace {

using der::Reader;
using der::Tag;

Attribute read_attribute(Reader& reader) {
  Attribute attribute;
  reader.sequence({}, [&](Reader& fields) {
    attribute.type = fields.oid("type");
    const Blob value = fields.any("value");
    attribute.tag = fields.last().tag;
    attribute.value = der::is_string(attribute.tag) ? der::decode_string(attribute.tag, fields.last().content).value
                                                    : "#" + to_hex(value);
  });
  return attribute;
}

/// Strings that are not what their type says keep their bytes: decoding them leniently could make two names equal.
std::string match_key_of(const Attribute& attribute, ByteView encoded) {
  std::string folded;
  for (const char c : to_lower(trim(attribute.value))) {
    if (c != ' ' || !folded.ends_with(' ')) folded += c;
  }
  if (folded.find("\uFFFD") != std::string::npos) folded = to_hex(encoded);
  return attribute.type + (der::is_string(attribute.tag) ? '=' : '#') + std::to_string(folded.size()) + ':' + folded;
}

/// One RelativeDistinguishedName.
void read_component(Reader& reader, Tag tag, std::string_view field, Name& name) {
  std::vector<std::string> keys;
  reader.list(tag, field, [&](Reader& set) {
    name.attributes.push_back(read_attribute(set));
    keys.push_back(match_key_of(name.attributes.back(), set.last().content));
  });
  std::sort(keys.begin(), keys.end());
  name.match_key += join(keys, "+") + ',';
}

constexpr std::string_view relative_mark = "relative:";

}  // namespace

std::optional<std::string> Name::first(std::string_view type) const {
  for (const Attribute& attribute : attributes) {
    if (attribute.type == type) return attribute.value;
  }
  return std::nullopt;
}

std::string Name::text() const {
  std::string text;
  text.reserve(der.size());
  for (const Attribute& attribute : attributes) {
    text.append(text.empty() ? "" : ", ").append(attribute_label(attribute.type)) += '=';
    for (const char c : attribute.value) {
      // RFC 4514 2.4, so that a value cannot pose as a further attribute.
      if (c == ',' || c == '\\') text += '\\';
      text += c;
    }
  }
  return text;
}

std::string attribute_label(std::string_view type) {
  static constexpr auto labels = std::to_array<std::pair<std::string_view, std::string_view>>({
      {oid::country, "C"},
      {oid::province, "S"},
      {oid::locality, "L"},
      {oid::organization, "O"},
      {oid::organizational_unit, "OU"},
      {oid::common_name, "CN"},
      {oid::x500_unique_identifier, "x500UniqueIdentifier"},
  });
  for (const auto& [known, label] : labels) {
    if (known == type) return std::string(label);
  }
  const std::string name = oid::name_of(type);
  return name.empty() ? std::string(type) : name;
}

Name read_name(Reader& reader, std::string_view field) {
  Name name;
  name.der = reader.list(Tag::sequence, field, [&](Reader& sequence) { read_component(sequence, Tag::set, {}, name); });
  if (reader.records_fields()) reader.explain(name.text());
  return name;
}

Bytes encode_name(const std::vector<Attribute>& attributes) {
  std::vector<Bytes> names;
  names.reserve(attributes.size());
  for (const Attribute& attribute : attributes) {
    names.push_back(
        der::set_of({der::sequence({der::oid(attribute.type), der::text(attribute.tag, attribute.value)})}));
  }
  return der::sequence(names);
}

GeneralName general_name_of(const Name& name) { return {{}, "directory:" + name.match_key}; }

GeneralName read_general_name(Reader& reader) {
  GeneralName name;
  if (reader.next_is(der::context_primitive(6))) {
    name.uri = to_utf8_leniently(as_text(reader.octets("uniformResourceIdentifier", der::context_primitive(6))));
    name.match_key = "uri:" + name.uri;
  } else if (reader.next_is(der::context(4))) {
    reader.nested(der::context(4), "directoryName",
                  [&](Reader& inner) { name = general_name_of(read_name(inner, {})); });
  } else {
    name.match_key = to_hex(reader.any());
  }
  return name;
}

std::vector<GeneralName> read_general_names(Reader& reader, Tag tag, std::string_view field) {
  std::vector<GeneralName> names;
  reader.list(tag, field, [&](Reader& members) { names.push_back(read_general_name(members)); });
  return names;
}

GeneralName read_relative_name(Reader& reader, Tag tag, std::string_view field) {
  Name name;
  read_component(reader, tag, field, name);
  return {{}, std::string(relative_mark) + name.match_key};
}

std::vector<GeneralName> completed(std::vector<GeneralName> names, const Name& base) {
  for (GeneralName& name : names) {
    if (name.match_key.starts_with(relative_mark))
      name.match_key.replace(0, relative_mark.size(), general_name_of(base).match_key);
  }
  return names;
}

bool share_a_name(const std::vector<GeneralName>& left, const std::vector<GeneralName>& right) {
  const auto same = [](const GeneralName& a, const GeneralName& b) { return a.match_key == b.match_key; };
  return std::find_first_of(left.begin(), left.end(), right.begin(), right.end(), same) != left.end();
}

}  // namespace hrss::pki
