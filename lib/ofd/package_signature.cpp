#include "ofd/package_signature.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/ofd.hpp"
#include "ofd/structure.hpp"
#include "ofd/xml.hpp"

namespace hrss::ofd {
namespace {

Location location_of(const Entry& list) { return {'/' + list.name, 1}; }

Blob read_value(Package& package, const Entry& list, const Blob& text) {
  const xml::Document document(to_bytes(text), list.name);
  const std::string location = xml::text(xml::child(document.root(), "SignedValueLoc"));
  if (location.empty())
    throw Malformed(code::xml_element_missing, {{"entry", list.name}, {"element", "SignedValueLoc"}});
  const std::string name = locate(package, list.name, location);
  const Entry* value = find_unambiguous(package, name);
  if (value == nullptr) throw Malformed(code::signature_part_missing, {{"entry", name}});
  return Blob(package.read(*value, limits::object_bytes));
}

}  // namespace

const Entry* find_package_signature(const Package& package) {
  const std::vector<const Entry*> found = package.lookalikes("OFDEntries.xml");
  return found.empty() ? nullptr : found.front();
}

document::Signature unchecked_package_signature(const Entry& list) {
  const Location location = location_of(list);
  return {.location = location,
          .fault = Outcome::indeterminate({code::package_signature_unchecked, {{"entry", location.entry}}})};
}

document::Listed list_package_signature(Package& package, const Entry& list) {
  document::Listed listed{.location = location_of(list)};
  try {
    listed.description = Blob(package.read(list, limits::xml_bytes));
    listed.value = read_value(package, list, listed.description);
  } catch (const Undecided& unsupported) {
    listed.damage = unsupported.message();
  } catch (const Malformed& damage) {
    listed.damage = damage.message();
  }
  return listed;
}

}  // namespace hrss::ofd
