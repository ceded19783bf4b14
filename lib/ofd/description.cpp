#include "ofd/description.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "der/values.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "ofd/entry_name.hpp"
#include "ofd/structure.hpp"
#include "ofd/xml.hpp"

namespace hrss::ofd {
namespace {

const Entry& require_entry(const Package& package, const std::string& name) {
  const Entry* entry = find_unambiguous(package, name);
  if (entry == nullptr) throw Malformed(code::signature_part_missing, {{"entry", name}});
  return *entry;
}

/// By the name alone, never by what the package holds: a search would find a signed entry that was moved out of the
/// readers' sight. Some vendors leave out the leading slash.
std::string referenced_entry(const std::string& description, const std::string& location) {
  const std::string name = normal_name(location);
  const std::string top_folder = description.substr(0, description.find('/')) + '/';
  const bool from_top =
      !location.starts_with('.') && (name == root_name || name.starts_with("Doc_") || name.starts_with(top_folder));
  return from_top ? name : resolve(folder_of(description), location);
}

void require_room(std::size_t count, std::size_t limit) {
  if (count == limit) throw Malformed(code::limit_values, {{"limit", limit}});
}

void read_references(xml::Node list, Description& description) {
  constexpr std::size_t longest_method = 100;
  std::string method(trim(xml::attribute(list, "CheckMethod")));
  if (method.empty()) method = "MD5";
  // No digest has so long a name, and each reference keeps a copy.
  if (method.size() > longest_method) method = "…";
  for (const xml::Node node : xml::children(list, "Reference")) {
    if (description.references.size() == limits::package_entries)
      throw Malformed(code::limit_entries, {{"limit", limits::package_entries}});
    description.references.push_back({referenced_entry(description.entry, xml::attribute(node, "FileRef")), method,
                                      xml::raw_text(xml::child(node, "CheckValue"))});
  }
}

/// The schema makes BaseLoc an element; some vendors write an attribute.
std::string read_seal_location(const Package& package, xml::Node seal, const Description& description) {
  std::string location = xml::text(xml::child(seal, "BaseLoc"));
  if (location.empty()) location = xml::attribute(seal, "BaseLoc");
  return location.empty() ? "" : locate(package, description.entry, location);
}

}  // namespace

Description read_description(Package& package, const std::string& entry) {
  Description description{.entry = entry,
                          .bytes = Blob(package.read(require_entry(package, entry), limits::xml_bytes))};
  const xml::Document document(to_bytes(description.bytes), entry);
  for (const xml::Node node : xml::descendants(document.root("Signature"))) {
    const std::string_view name = xml::name(node);
    if (name == "References") {
      read_references(node, description);
    } else if (name == "StampAnnot") {
      require_room(description.stamps.size(), limits::package_entries);
      description.stamps.push_back({xml::attribute(node, "ID"), std::string(trim(xml::attribute(node, "PageRef"))),
                                    parse_box(xml::attribute(node, "Boundary")),
                                    parse_box(xml::attribute(node, "Clip"))});
    } else if (name == "Seal") {
      require_room(description.seals.size(), limits::list_members);
      description.seals.push_back(read_seal_location(package, node, description));
    } else if (name == "SignatureDateTime") {
      if (const auto time = der::decode_time(der::Tag::generalized_time, as_bytes(xml::text(node))))
        description.time = time->value;
    } else if (name == "SignedValue") {
      if (!description.signed_value.empty()) throw Malformed(code::xml_ambiguous, {{"element", name}});
      description.signed_value = locate(package, entry, xml::text(node));
    }
  }
  if (description.signed_value.empty())
    throw Malformed(code::xml_element_missing, {{"entry", entry}, {"element", "SignedValue"}});
  return description;
}

Blob read_signed_value(Package& package, const Description& description) {
  return Blob(package.read(require_entry(package, description.signed_value), limits::object_bytes));
}

}  // namespace hrss::ofd
