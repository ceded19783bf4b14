#pragma once

#include <map>
#include <set>
#include <string>

#include "base/message.hpp"
#include "ofd/structure.hpp"

namespace hrss::ofd {

/// What a reader would load, found by following each location from OFD.xml on.
struct Parts {
  std::set<std::string> present;
  /// Named, and not in the package.
  std::set<std::string> absent;
  /// Parts whose XML could not be read, so that what they name is unknown.
  Messages unreadable;
  /// For each Document.xml, its pages' numbers by their IDs.
  std::map<std::string, std::map<std::string, std::size_t>> page_numbers;
};

/// Throws Malformed for a DTD, and past a limit.
Parts find_parts(Package& package, const Structure& structure);

}  // namespace hrss::ofd
