#include "ofd/structure.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "ofd/entry_name.hpp"
#include "ofd/xml.hpp"

namespace hrss::ofd {
namespace {

/// Readers differ in which of two they take.
std::string only_location(xml::Node body, std::string_view element) {
  std::string location;
  for (const xml::Node node : xml::children(body, element)) {
    if (!location.empty() && xml::text(node) != location) throw Malformed(code::xml_ambiguous, {{"element", element}});
    location = xml::text(node);
  }
  return location;
}

SignatureList read_list(Package& package, const std::string& name) {
  SignatureList list{name};
  const Entry* entry = find_unambiguous(package, name);
  if (entry == nullptr) return list;
  const xml::Document document(package, *entry);
  for (const xml::Node node : xml::descendants(document.root("Signatures"))) {
    if (xml::name(node) == "MaxSignId") list.max_ids.push_back(xml::text(node));
    if (xml::name(node) != "Signature") continue;
    if (list.signatures.size() == limits::results_per_file)
      throw Malformed(code::limit_results, {{"limit", limits::results_per_file}});
    list.signatures.push_back({xml::attribute(node, "ID"), std::string(trim(xml::attribute(node, "Type"))),
                               locate(package, name, xml::attribute(node, "BaseLoc"))});
  }
  return list;
}

}  // namespace

const Entry* find_unambiguous(const Package& package, const std::string& name) {
  if (package.lookalikes(name).size() > 1) throw Malformed(code::entry_repeated, {{"entry", name}});
  return package.find(name);
}

std::string locate(const Package& package, const std::string& referrer, std::string_view location) {
  constexpr int most_levels = 8;
  std::string folder = folder_of(referrer);
  for (int level = 0; level < most_levels; ++level, folder = folder_of(normal_name(folder))) {
    for (const std::string_view spelling : {location, trim(location)}) {
      std::string name = resolve(folder, spelling);
      if (const Entry* entry = package.find(name)) return entry->name;
      if (!package.lookalikes(name).empty()) return name;
      if (trim(location) == location) break;
    }
    if (folder.empty()) break;
  }
  return resolve(folder_of(referrer), trim(location));
}

Structure read_structure(Package& package) {
  Structure structure{find_unambiguous(package, root_name)};
  if (structure.root == nullptr) throw Malformed(code::not_an_ofd);
  const xml::Document document(package, *structure.root);
  std::size_t signatures = 0;
  for (const xml::Node node : xml::children(document.root("OFD"), "DocBody")) {
    if (structure.bodies.size() == limits::list_members)
      throw Malformed(code::limit_values, {{"limit", limits::list_members}});
    Body& body = structure.bodies.emplace_back(Body{locate(package, root_name, only_location(node, "DocRoot"))});
    const std::string list = only_location(node, "Signatures");
    if (list.empty()) continue;
    body.list = read_list(package, locate(package, root_name, list));
    signatures += body.list->signatures.size();
    if (signatures > limits::results_per_file)
      throw Malformed(code::limit_results, {{"limit", limits::results_per_file}});
  }
  if (structure.bodies.empty())
    throw Malformed(code::xml_element_missing, {{"entry", root_name}, {"element", "DocBody"}});
  return structure;
}

}  // namespace hrss::ofd
