// What only CRLs have. Their algorithm, issuer and authorityKeyIdentifier share the certificates' rules.
#include <utility>

#include "der/oids.hpp"
#include "lint/encoded_times.hpp"
#include "messages/rules.hpp"

namespace hrss::lint {
namespace {

using enum Severity;
using Entry = pki::Crl::Entry;

/// Names the first entry that `fault` finds something in, and counts the others.
Check each_entry(const Subject& s, const std::function<std::optional<std::string>(const Entry&)>& fault,
                 std::string expected) {
  Finding finding{true, "", std::move(expected)};
  std::size_t more = 0;
  for (const Entry& entry : s.list->entries) {
    const auto found = fault(entry);
    if (!found) continue;
    if (std::exchange(finding.holds, false)) {
      finding.actual = to_hex(entry.serial) + ": " + *found;
    } else {
      ++more;
    }
  }
  if (more > 0) finding.actual += " (+" + std::to_string(more) + ")";
  return finding;
}

std::optional<std::string> when(bool is_fault, const std::function<std::string()>& text) {
  return is_fault ? std::optional(text()) : std::nullopt;
}

Check reasons_present(const Subject& s) {
  return each_entry(
      s, [](const Entry& entry) { return when(!entry.revocation.reason, [] { return "absent"; }); }, "present");
}

/// RFC 5280 5.3.1: 7 is not assigned, and removeFromCRL belongs in a delta CRL.
Check reasons_known(const Subject& s) {
  const bool is_delta = s.extension(oid::delta_crl_indicator) != nullptr;
  const auto fault = [&](const Entry& entry) {
    const std::int64_t reason = entry.revocation.reason.value_or(0);
    return when(reason < 0 || reason > 10 || reason == 7 || (reason == 8 && !is_delta),
                [&] { return pki::reason_name(reason); });
  };
  return each_entry(s, fault, "0 to 6, 9 or 10");
}

Check revoked_in_the_past(const Subject& s) {
  const auto fault = [&](const Entry& entry) {
    return when(entry.revocation.time > s.list->this_update, [&] { return format_time(entry.revocation.time); });
  };
  return each_entry(s, fault, "≤ " + format_time(s.list->this_update));
}

Check serials_once(const Subject& s) {
  const auto fault = [&](const Entry& entry) {
    return when(&entry != s.list->entries.data() && equal(entry.serial, std::prev(&entry)->serial) &&
                    entry.is_small_negative == std::prev(&entry)->is_small_negative,
                [] { return "repeated"; });
  };
  return each_entry(s, fault, "once");
}

Check update_order(const Subject& s) {
  const auto& next = s.list->next_update;
  return next ? Check(Finding{*next > s.list->this_update, format_time(*next), "> " + format_time(s.list->this_update)})
              : std::nullopt;
}

Check number_not_negative(const Subject& s) {
  const auto& number = s.list->number;
  return number ? Check(Finding{number->view()[0] < 0x80, to_hex(*number), "≥ 0"}) : std::nullopt;
}

}  // namespace

Rules crl_rules() {
  return {
      {code::rule_crl_version, "version", crl, failure, "8.1.1",
       [](const Subject& s) { return equal_to(std::to_string(s.list->version), "2"); }},
      {code::rule_next_update_present, "update-times", crl, failure, "8.1.5",
       [](const Subject& s) { return is_present(s.list->next_update.has_value()); }},
      {code::rule_update_order, "update-times", crl, failure, "8.1.5", update_order},
      {code::rule_update_form, "update-times", crl, failure, "", times_in_der_form},
      {code::rule_update_century, "update-times", crl, warning, "", times_in_one_century},
      {code::rule_entry_reason_present, "entries", crl, warning, "8.1.6.3", reasons_present},
      {code::rule_entry_reason, "entries", crl, failure, "8.1.6.3", reasons_known},
      {code::rule_entry_time, "entries", crl, warning, "8.1.6.2", revoked_in_the_past},
      {code::rule_entry_once, "entries", crl, warning, "8.1.6.1", serials_once},
      {code::rule_number_present, "crl-number", crl, failure, "8.1.7.2",
       [](const Subject& s) { return is_present(s.list->number.has_value()); }},
      {code::rule_number_not_critical, "crl-number", crl, failure, "8.1.7.2",
       [](const Subject& s) { return has_criticality(s, oid::crl_number, false); }},
      {code::rule_number_not_negative, "crl-number", crl, failure, "8.1.7.2", number_not_negative},
  };
}

}  // namespace hrss::lint
