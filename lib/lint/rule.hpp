#pragma once

#include <functional>
#include <span>
#include <string>

#include "lint/identifiers.hpp"
#include "pki/crl.hpp"

namespace hrss::lint {

/// What a rule looks at: a certificate or a CRL, as its profile says.
struct Subject {
  const Profile& profile;
  const pki::Certificate* certificate = nullptr;
  const pki::Crl* list = nullptr;
  /// Null unless it is known.
  const pki::Certificate* issuer = nullptr;
  Privacy privacy = Privacy::mask;

  [[nodiscard]] const pki::Name& issuer_name() const { return list != nullptr ? list->issuer : certificate->issuer; }
  [[nodiscard]] const pki::SignedBytes& signature() const {
    return list != nullptr ? list->signature : certificate->signature;
  }
  [[nodiscard]] const pki::Extension* extension(std::string_view id) const {
    return pki::find_extension(list != nullptr ? list->extensions : certificate->extensions, id);
  }
};

struct Finding {
  bool holds = false;
  std::string actual;
  std::string expected;
};

/// Nothing when the rule cannot be checked: the issuer is unknown, or another rule already misses the field.
using Check = std::optional<Finding>;

/// What a template states fails. What the text only shows by example, or contradicts, is a warning.
enum class Severity { failure, warning };

struct Rule {
  /// Its wording says what must hold.
  Code code;
  std::string_view step;
  Profiles profiles;
  Severity severity;
  /// In LD/T 02.3. Empty, and for Annex A, the profile's own table is the clause.
  std::string_view ldt_clause;
  std::function<Check(const Subject&)> check;

  [[nodiscard]] std::string clause(const Profile& profile) const;
};
using Rules = std::vector<Rule>;

/// In the order of their steps.
const Rules& all_rules();
std::span<const std::string_view> steps_of(const Profile& profile);

// The tables that all_rules() joins, and what they share.
Rules field_rules();
Rules name_rules();
Rules extension_rules();
Rules holder_rules();
Rules crl_rules();

Finding equal_to(std::string actual, std::string expected);
Finding is_present(bool present);
/// Nothing when the extension is absent.
Check has_criticality(const Subject& subject, std::string_view id, bool critical);
/// For a code of 18 characters, given the character that its first 17 call for.
Finding has_check_character(const std::string& code, char expected);

}  // namespace hrss::lint
