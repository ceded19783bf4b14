// The extensions of RFC 5280.
#include <algorithm>
#include <set>

#include "base/text.hpp"
#include "der/oids.hpp"
#include "lint/rule.hpp"
#include "messages/rules.hpp"

namespace hrss::lint {
namespace {

using enum Severity;
namespace usage = pki::key_usage;
using Test = std::function<Check(const Subject&)>;

constexpr unsigned signing = usage::digital_signature | usage::non_repudiation;
constexpr unsigned encryption = usage::key_encipherment | usage::data_encipherment | usage::key_agreement;
constexpr unsigned issuing = usage::key_cert_sign | usage::crl_sign;

Test marked(std::string_view id, bool critical) {
  return [id, critical](const Subject& s) { return has_criticality(s, id, critical); };
}

Test with_usage(unsigned wanted) {
  return [wanted](const Subject& s) -> Check {
    const auto& bits = s.certificate->values.key_usage;
    return bits ? Check(Finding{(*bits & wanted) == wanted, usage::names(*bits), usage::names(wanted)}) : std::nullopt;
  };
}

Test without_usage(unsigned unwanted) {
  return [unwanted](const Subject& s) -> Check {
    const auto& bits = s.certificate->values.key_usage;
    return bits ? Check(Finding{(*bits & unwanted) == 0, usage::names(*bits), "none of " + usage::names(unwanted)})
                : std::nullopt;
  };
}

Check one_half_of_the_pair(const Subject& s) {
  const auto& bits = s.certificate->values.key_usage;
  if (!bits) return std::nullopt;
  const unsigned used = *bits & (signing | encryption);
  return Finding{used == signing || used == encryption, usage::names(*bits),
                 usage::names(signing) + "; or " + usage::names(encryption)};
}

Check no_cas_below(const Subject& s) {
  const auto& constraints = s.certificate->values.basic_constraints;
  if (!constraints) return std::nullopt;
  return equal_to(constraints->path_length ? std::to_string(*constraints->path_length) : "absent", "0");
}

Finding is_ca(const Subject& s, bool wanted) {
  return equal_to(s.certificate->is_ca() ? "TRUE" : "FALSE", wanted ? "TRUE" : "FALSE");
}

std::string sha1_of_key(const pki::Certificate& certificate) {
  return to_hex(crypto::hash(crypto::Digest::sha1, certificate.key_bits));
}

Check key_id_is_sha1(const Subject& s) {
  const auto& id = s.certificate->values.subject_key_id;
  return id ? Check(equal_to(to_hex(*id), sha1_of_key(*s.certificate))) : std::nullopt;
}

/// LD/T 02.3 names no hash. RFC 7093 allows one that is cut short.
Check key_id_is_a_hash(const Subject& s) {
  const auto& id = s.certificate->values.subject_key_id;
  if (!id) return std::nullopt;
  bool holds = false;
  for (const crypto::Digest digest : {crypto::Digest::sha1, crypto::Digest::sm3, crypto::Digest::sha256}) {
    holds =
        holds || (id->size() >= 8 && as_text(crypto::hash(digest, s.certificate->key_bits)).starts_with(as_text(*id)));
  }
  return Finding{holds, to_hex(*id), sha1_of_key(*s.certificate)};
}

pki::AuthorityKeyId authority_of(const Subject& s) {
  return (s.list != nullptr ? s.list->authority_key_id : s.certificate->values.authority_key_id)
      .value_or(pki::AuthorityKeyId{});
}

Check names_issuers_key(const Subject& s) {
  const auto id = authority_of(s).key_id;
  if (!id || s.issuer == nullptr || !s.issuer->values.subject_key_id) return std::nullopt;
  return equal_to(to_hex(*id), to_hex(*s.issuer->values.subject_key_id));
}

/// Without the issuer, only the size of a SHA-1 value can be checked.
Check is_sha1_of_issuers_key(const Subject& s) {
  const auto id = authority_of(s).key_id;
  if (!id) return std::nullopt;
  return s.issuer != nullptr ? equal_to(to_hex(*id), sha1_of_key(*s.issuer))
                             : Finding{id->size() == 20, to_hex(*id), "20 bytes"};
}

Check names_issuers_serial(const Subject& s) {
  const auto serial = authority_of(s).serial;
  if (!serial || s.issuer == nullptr) return std::nullopt;
  return Finding{pki::same_serial(*serial, s.issuer->serial), to_hex(*serial), to_hex(s.issuer->serial)};
}

Finding has_http_address(const std::vector<std::string>& addresses) {
  const bool holds = std::any_of(addresses.begin(), addresses.end(),
                                 [](const std::string& each) { return to_lower(each).starts_with("http://"); });
  return {holds, addresses.empty() ? "absent" : join(addresses, " "), "http://…"};
}

Check crl_by_http(const Subject& s) {
  return s.certificate->values.distribution_points.empty() ? std::nullopt
                                                           : Check(has_http_address(s.certificate->crl_addresses()));
}

/// RFC 5280 4.2.
Check no_repeated_extension(const Subject& s) {
  std::set<std::string_view> seen;
  for (const pki::Extension& extension : s.list != nullptr ? s.list->extensions : s.certificate->extensions) {
    if (!seen.insert(extension.id).second) return Finding{false, oid::describe(extension.id), "once"};
  }
  return Finding{true};
}

Check no_unknown_critical(const Subject& s) {
  if (s.list != nullptr) {
    const auto& id = s.list->unknown_critical;
    return Finding{!id, id ? oid::describe(*id) : "", "none"};
  }
  const pki::Extension* unknown = pki::find_unknown_critical(*s.certificate);
  return Finding{unknown == nullptr, unknown != nullptr ? oid::describe(unknown->id) : "", "none"};
}

Rules usage_rules() {
  constexpr Profiles end_entities = seal_owner | ldt_end_entities;
  return {
      {code::rule_key_usage_present, "key-usage", certificates, failure, "6.2.2.1",
       [](const Subject& s) { return is_present(s.certificate->values.key_usage.has_value()); }},
      {code::rule_key_usage_critical, "key-usage", annex_a, failure, "", marked(oid::key_usage, true)},
      {code::rule_key_usage_marked, "key-usage", ldt, warning, "", marked(oid::key_usage, true)},
      {code::rule_root_usage, "key-usage", seal_root, failure, "", with_usage(issuing)},
      {code::rule_ca_usage, "key-usage", ca, failure, "6.2.2.1", with_usage(usage::key_cert_sign)},
      {code::rule_ca_crl_usage, "key-usage", ca, warning, "", with_usage(usage::crl_sign)},
      {code::rule_owner_usage, "key-usage", seal_owner, failure, "", with_usage(signing)},
      {code::rule_owner_encrypts, "key-usage", seal_owner, warning, "", without_usage(encryption)},
      {code::rule_pair_usage, "key-usage", ldt_end_entities, failure, "", one_half_of_the_pair},
      {code::rule_end_entity_usage, "key-usage", end_entities, failure, "3.3", without_usage(issuing)},
      {code::rule_is_ca, "basic-constraints", seal_root | ca, failure, "",
       [](const Subject& s) { return is_ca(s, true); }},
      {code::rule_constraints_critical, "basic-constraints", seal_root | ca, failure, "",
       marked(oid::basic_constraints, true)},
      {code::rule_path_length, "basic-constraints", seal_root, failure, "", no_cas_below},
      {code::rule_is_not_ca, "basic-constraints", end_entities, failure, "3.3",
       [](const Subject& s) { return is_ca(s, false); }},
  };
}

}  // namespace

Rules extension_rules() {
  Rules rules = usage_rules();
  rules.insert(
      rules.end(),
      {
          {code::rule_key_id_present, "subject-key-id", certificates, failure, "",
           [](const Subject& s) { return is_present(s.certificate->values.subject_key_id.has_value()); }},
          {code::rule_key_id_not_critical, "subject-key-id", certificates, failure, "6.2.2.2",
           marked(oid::subject_key_id, false)},
          {code::rule_key_id_sha1, "subject-key-id", annex_a, failure, "", key_id_is_sha1},
          {code::rule_key_id_hash, "subject-key-id", ldt, warning, "6.2.2.2", key_id_is_a_hash},
          {code::rule_authority_present, "authority-key-id", certificates | crl, failure, "6.2.2.3",
           [](const Subject& s) { return is_present(authority_of(s).key_id.has_value()); }},
          {code::rule_authority_not_critical, "authority-key-id", certificates | crl, failure, "",
           marked(oid::authority_key_id, false)},
          {code::rule_authority_matches, "authority-key-id", certificates | crl, failure, "6.2.2.2", names_issuers_key},
          {code::rule_authority_sha1, "authority-key-id", annex_a, failure, "", is_sha1_of_issuers_key},
          {code::rule_authority_serial_present, "authority-key-id", annex_a, warning, "",
           [](const Subject& s) { return is_present(authority_of(s).serial.has_value()); }},
          {code::rule_authority_serial, "authority-key-id", annex_a, failure, "", names_issuers_serial},
          {code::rule_crl_point_present, "crl-distribution-points", annex_a | ldt_end_entities, failure, "",
           [](const Subject& s) { return is_present(!s.certificate->values.distribution_points.empty()); }},
          {code::rule_crl_point_not_critical, "crl-distribution-points", ldt_end_entities, failure, "",
           marked(oid::crl_distribution_points, false)},
          {code::rule_crl_point_http, "crl-distribution-points", annex_a, failure, "", crl_by_http},
          {code::rule_crl_point_url, "crl-distribution-points", ldt_end_entities, warning, "", crl_by_http},
          {code::rule_ocsp_address, "authority-info-access", annex_a, failure, "",
           [](const Subject& s) { return has_http_address(s.certificate->values.ocsp_addresses); }},
          {code::rule_access_not_critical, "authority-info-access", seal_owner, failure, "",
           marked(oid::authority_info_access, false)},
          {code::rule_no_unknown_critical, "critical-extensions", certificates | crl, failure, "6.2.2",
           no_unknown_critical},
          {code::rule_extension_once, "critical-extensions", certificates | crl, failure, "", no_repeated_extension},
      });
  return rules;
}

}  // namespace hrss::lint
