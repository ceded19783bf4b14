#include "pki/extension.hpp"

#include <algorithm>
#include <map>

#include "der/oids.hpp"
#include "der/writer.hpp"
#include "messages/deviations.hpp"

namespace hrss::pki {
namespace {

/// LD/T 02.3 Appendix B puts bare bytes in these.
bool may_be_bare(std::string_view id) {
  return id == oid::subject_unique_id || id == oid::social_security_number || id == oid::card_number;
}

}  // namespace

Extension read_extension(der::Reader& reader, const ExtensionVisitor& visit) {
  Extension extension;
  reader.sequence({}, [&](der::Reader& fields) {
    extension.id = fields.oid("extnID");
    extension.critical = fields.flag("critical");
    extension.value = fields.octets("extnValue");
    visit(fields, extension);
  });
  if (reader.records_fields()) reader.explain(oid::name_of(extension.id));
  return extension;
}

Extensions read_x509_extensions(der::Reader& reader, std::string_view name, const ValueReader& read_value) {
  Extensions extensions;
  std::map<std::string, std::size_t> positions;
  const ExtensionVisitor visit = [&](der::Reader& fields, Extension& extension) {
    const auto [earlier, is_new] = positions.emplace(extension.id, extensions.size());
    if (!is_new) {
      fields.deviate(code::extension_repeated, {{"extension", oid::describe(extension.id)}});
      Extension& first = extensions.at(earlier->second);
      if (!equal(first.value, extension.value)) first.readable = extension.readable = false;
    } else if (fields.try_inside(extension.value, [&](der::Reader& value) { read_value(value, extension.id); }) &&
               !may_be_bare(extension.id)) {
      fields.deviate(code::extension_not_der, {{"extension", oid::describe(extension.id)}});
      extension.readable = false;
    }
  };
  reader.list(der::Tag::sequence, name,
              [&](der::Reader& members) { extensions.push_back(read_extension(members, visit)); });
  return extensions;
}

Extensions read_tagged_extensions(der::Reader& reader, std::uint32_t number, std::string_view name,
                                  const ValueReader& read_value) {
  Extensions extensions;
  if (reader.next_is(der::context(number))) {
    reader.nested(der::context(number), name,
                  [&](der::Reader& inner) { extensions = read_x509_extensions(inner, {}, read_value); });
  }
  return extensions;
}

const Extension* find_extension(const Extensions& extensions, std::string_view id) {
  for (const Extension& extension : extensions) {
    if (extension.id == id) return &extension;
  }
  return nullptr;
}

const Extension* find_unknown_critical(const Extensions& extensions, std::initializer_list<std::string_view> known) {
  for (const Extension& extension : extensions) {
    if (!extension.critical) continue;
    if (!extension.readable || std::find(known.begin(), known.end(), extension.id) == known.end()) return &extension;
  }
  return nullptr;
}

Bytes encode_extensions(const Extensions& extensions, CriticalFalse style) {
  std::vector<Bytes> members;
  for (const Extension& extension : extensions) {
    const bool with_flag = extension.critical || style == CriticalFalse::spell_out;
    members.push_back(der::sequence({der::oid(extension.id), with_flag ? der::boolean(extension.critical) : Bytes{},
                                     der::octet_string(extension.value)}));
  }
  return der::sequence(members);
}

}  // namespace hrss::pki
