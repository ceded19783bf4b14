#include "trust/known_roots.hpp"

#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "base/typed.hpp"
#include "der/oids.hpp"

namespace hrss::trust {
namespace {

/// Second-hand: the SHA-256 of copies in public repositories, not of files from the authorities.
constexpr std::array<KnownRoot, 4> known_roots{{
    {"ROOTCA", "NRCAC", "9c28d3847414bfff1a5749e7e2381146f82842083e8c592e16a612d04a5ba8cd"},
    {"Civil Servant ROOT", "NRCAC", "f9881c5640c0e76c64075732a08c2f03968b90befb71ad48326bab01e2aa070e"},
    {"Device ROOT", "NRCAC", "63eb6bdf99eba2540d12838e188bb47c4a5cde0f0f55f95fde969cf20fff67a4"},
    {"CFCA CS SM2 CA", "", "5fc09a7db2b91e876cbea87060a9fedf0291698150977853bc4b5aa654989fbd"},
}};

/// As a reader would take it, whatever the case, width and spacing.
bool reads_as(const pki::Name& name, std::string_view type, std::string_view wanted) {
  const auto plain = [](std::string_view text) { return without(typed::word(text), white_space); };
  return wanted.empty() || std::any_of(name.attributes.begin(), name.attributes.end(), [&](const pki::Attribute& each) {
           return each.type == type && plain(each.value) == plain(wanted);
         });
}

}  // namespace

std::string KnownRoot::title() const {
  return (organization.empty() ? "" : std::string(organization) + ' ') + std::string(common_name);
}

const KnownRoot* known_root_with(std::string_view fingerprint) {
  for (const KnownRoot& root : known_roots) {
    if (root.fingerprint == fingerprint) return &root;
  }
  return nullptr;
}

const KnownRoot* known_root_named(const pki::Name& subject) {
  for (const KnownRoot& root : known_roots) {
    if (reads_as(subject, oid::common_name, root.common_name) &&
        reads_as(subject, oid::organization, root.organization))
      return &root;
  }
  return nullptr;
}

}  // namespace hrss::trust
