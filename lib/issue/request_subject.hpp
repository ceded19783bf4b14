#pragma once

#include <optional>
#include <string>

#include "lint/profile.hpp"

namespace hrss::issue {

/// A subject as it was typed: whole, or in the parts that a template joins.
struct SubjectOrder {
  /// Null: `seal` for parts, and no template for a whole name.
  const lint::Profile* profile = nullptr;
  std::optional<std::string> whole;
  std::optional<std::string> credit_code;
  std::optional<std::string> organization;
  std::optional<std::string> common_name;
  std::optional<std::string> province;
  std::optional<std::string> city;
  std::vector<std::string> units;
  std::optional<std::string> ca_number;
};

/// Throws CannotRun for a usage error, and Refusal for a name that breaks its template.
pki::Name subject_of(const SubjectOrder& order, Messages& warnings);

}  // namespace hrss::issue
