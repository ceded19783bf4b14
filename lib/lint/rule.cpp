#include "lint/rule.hpp"

#include <algorithm>
#include <array>

namespace hrss::lint {
namespace {

constexpr auto certificate_steps = std::to_array<std::string_view>(
    {"version", "serial", "signature-algorithm", "issuer", "validity", "subject", "public-key", "key-usage",
     "basic-constraints", "subject-key-id", "authority-key-id", "crl-distribution-points", "authority-info-access",
     "subject-unique-id", "social-security-number", "card-number", "critical-extensions"});
constexpr auto crl_steps =
    std::to_array<std::string_view>({"version", "signature-algorithm", "issuer", "update-times", "entries",
                                     "authority-key-id", "crl-number", "critical-extensions"});

Rules joined_rules() {
  Rules rules;
  for (const Rules& table : {field_rules(), name_rules(), extension_rules(), holder_rules(), crl_rules()})
    rules.insert(rules.end(), table.begin(), table.end());
  const auto place = [](const Rule& rule) {
    return std::find(certificate_steps.begin(), certificate_steps.end(), rule.step);
  };
  std::stable_sort(rules.begin(), rules.end(), [&](const Rule& a, const Rule& b) { return place(a) < place(b); });
  return rules;
}

}  // namespace

std::string Rule::clause(const Profile& profile) const {
  const bool is_for_other_kind = profile.bit == crl && !ldt_clause.starts_with('8');
  if (ldt_clause.empty() || (profile.bit & annex_a) != 0 || is_for_other_kind) return std::string(profile.clause);
  return "LD/T 02.3 " + std::string(ldt_clause);
}

const Rules& all_rules() {
  static const Rules rules = joined_rules();
  return rules;
}

std::span<const std::string_view> steps_of(const Profile& profile) {
  return profile.bit == crl ? std::span<const std::string_view>(crl_steps) : certificate_steps;
}

Finding equal_to(std::string actual, std::string expected) {
  const bool holds = actual == expected;
  return {holds, std::move(actual), std::move(expected)};
}

Finding is_present(bool present) { return equal_to(present ? "present" : "absent", "present"); }

Check has_criticality(const Subject& subject, std::string_view id, bool critical) {
  const auto word = [](bool flag) { return flag ? "critical" : "non-critical"; };
  const pki::Extension* extension = subject.extension(id);
  return extension != nullptr ? Check(equal_to(word(extension->critical), word(critical))) : std::nullopt;
}

Finding has_check_character(const std::string& code, char expected) {
  return equal_to(code.substr(17, 1), std::string(1, expected));
}

}  // namespace hrss::lint
