#pragma once

#include "pki/name.hpp"

/// Roots that many Chinese signatures lead to. Knowing one confers no trust: it only names what the user has added.
namespace hrss::trust {

struct KnownRoot {
  std::string_view common_name;
  /// Empty where the common name is distinctive by itself.
  std::string_view organization;
  std::string_view fingerprint;

  [[nodiscard]] std::string title() const;
};

/// Null when there is none.
const KnownRoot* known_root_with(std::string_view fingerprint);
const KnownRoot* known_root_named(const pki::Name& subject);

}  // namespace hrss::trust
