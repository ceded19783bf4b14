#include "ofd/page_extras.hpp"

#include <utility>

#include "base/error.hpp"
#include "base/text.hpp"
#include "ofd/structure.hpp"

namespace hrss::ofd {

std::unique_ptr<xml::Document> read_extra(Package& package, const std::string& entry) {
  const Entry* found = package.find(entry);
  try {
    return found == nullptr ? nullptr : std::make_unique<xml::Document>(package, *found);
  } catch (const Malformed&) {
    return nullptr;
  }
}

void Units::add_lists(const std::string& entry, xml::Node parent, std::string_view name) {
  for (const xml::Node node : xml::children(parent, name)) unread_.push_back(locate(package_, entry, xml::text(node)));
}

xml::Node Units::find(const std::string& id) {
  for (const std::string& entry : std::exchange(unread_, {})) {
    const auto [list, is_new] = lists_.try_emplace(entry);
    if (is_new) list->second = read_extra(package_, entry);
    if (!is_new || !list->second) continue;
    for (const xml::Node node : xml::descendants(list->second->root())) {
      if (xml::name(node) == "CompositeGraphicUnit") units_.emplace(trim(xml::attribute(node, "ID")), node);
    }
  }
  const auto found = units_.find(id);
  return found == units_.end() ? xml::Node() : found->second;
}

PageExtras::PageExtras(Package& package, const std::string& entry, xml::Node document) : units(package) {
  for (const std::string_view name : {"DocumentRes", "PublicRes"})
    units.add_lists(entry, xml::child(document, "CommonData"), name);
  const std::string location = xml::text(xml::child(document, "Annotations"));
  if (location.empty()) return;
  const std::string list_entry = locate(package, entry, location);
  const auto list = read_extra(package, list_entry);
  if (!list) return;
  for (const xml::Node page : xml::children(list->root(), "Page")) {
    for (const xml::Node file : xml::children(page, "FileLoc"))
      annotations.emplace(trim(xml::attribute(page, "PageID")), locate(package, list_entry, xml::text(file)));
  }
}

}  // namespace hrss::ofd
