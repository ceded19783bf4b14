// Internal.
#pragma once

#include <map>
#include <memory>

#include "ofd/xml.hpp"

namespace hrss::ofd {

/// The CompositeGraphicUnits of some resource lists (GB/T 33190 7.9), which are read when one is first asked for.
class Units {
 public:
  explicit Units(Package& package) : package_(package) {}

  /// Adds the lists that children of that name point at. `entry` holds the parent.
  void add_lists(const std::string& entry, xml::Node parent, std::string_view name);
  /// A null node when there is none.
  xml::Node find(const std::string& id);

 private:
  Package& package_;
  std::vector<std::string> unread_;
  std::map<std::string, std::unique_ptr<xml::Document>> lists_;
  std::map<std::string, xml::Node> units_;
};

/// What a document draws on its pages from other parts than theirs.
struct PageExtras {
  PageExtras(Package& package, const std::string& entry, xml::Node document);

  Units units;
  /// The entries with the annotations of each page, by its ID.
  std::multimap<std::string, std::string> annotations;
};

/// Null when it is absent or damaged: readers then show the page without it.
std::unique_ptr<xml::Document> read_extra(Package& package, const std::string& entry);

}  // namespace hrss::ofd
