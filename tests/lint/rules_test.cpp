#include "messages/rules.hpp"

#include <gtest/gtest.h>

#include "der/oids.hpp"
#include "der/writer.hpp"
#include "support/samples.hpp"

namespace hrss::test {
namespace {

using der::Tag;
using namespace code;
namespace may = pki::key_usage;

struct Defect {
  Code rule;
  std::string_view profile;
  void (*apply)(Sample&);
};

Bytes validity(Tag tag, std::string_view start, std::string_view end) {
  return der::sequence({der::text(tag, start), der::text(tag, end)});
}

Bytes key_info(std::string_view algorithm, std::string_view curve, ByteView point) {
  return der::sequence({der::sequence({der::oid(algorithm), der::oid(curve)}), der::bit_string(point)});
}

Bytes authority(ByteView key_id, const Bytes& more = {}) {
  return der::sequence({der::element(der::context_primitive(0), key_id), more});
}

Bytes unique_id(const std::string& text) { return to_bytes(as_bytes(text)); }

std::vector<pki::Attribute> issuer_with(Sample& s, std::size_t position, const std::string& value, Tag tag) {
  std::vector<pki::Attribute> attributes = s.issuer.certificate->subject.attributes;
  attributes.at(position) = {attributes[position].type, value, tag};
  return attributes;
}

const std::vector<Defect> field_defects{
    {rule_version, "org", [](Sample& s) { s.set_field(0, hex("a003020101")); }},
    {rule_serial_positive, "seal", [](Sample& s) { s.set_field(1, hex("020180")); }},
    {rule_serial_length, "person", [](Sample& s) { s.spec.serial = hex("10990000"); }},
    {rule_serial_ra, "org", [](Sample& s) { s.spec.serial = hex("10abcdef00000001"); }},
    {rule_serial_region, "cardholder", [](Sample& s) { s.spec.serial[1] = 0xab; }},
    {rule_serial_type, "cardholder", [](Sample& s) { s.spec.serial[0] = 0x20; }},
    {rule_algorithm, "ca", [](Sample& s) { s.issuer.key = crypto::PrivateKey::generate(crypto::KeyType::ecdsa); }},
    {rule_algorithms_agree, "crl", [](Sample& s) { s.set_field(1, der::sequence({der::oid(oid::sm2_sign)})); }},
    {rule_algorithm_parameters, "seal",
     [](Sample& s) {
       s.outer_algorithm = der::sequence({der::oid(oid::sm2_with_sm3), der::oid(oid::sm2_curve)});
     }},
    {rule_validity_order, "org", [](Sample& s) { std::swap(s.spec.validity.start, s.spec.validity.end); }},
    {rule_validity_form, "org",
     [](Sample& s) { s.set_field(4, validity(Tag::generalized_time, "20250101000000.5Z", "20270101000000Z")); }},
    {rule_validity_type, "seal",
     [](Sample& s) { s.set_field(4, validity(Tag::generalized_time, "20250101000000Z", "20270101000000Z")); }},
    {rule_validity_century, "seal",
     [](Sample& s) { s.set_field(4, validity(Tag::utc_time, "500101000000Z", "270101000000Z")); }},
    {rule_lifetime, "cardholder", [](Sample& s) { s.spec.validity.end += std::chrono::seconds(1); }},
    {rule_within_issuer, "device",
     [](Sample& s) {
       s.spec.validity = {at("2019-01-01"), at("2023-01-01")};
     }},
    {rule_outlives_issuer, "seal", [](Sample& s) { s.spec.validity.end = at("2061-01-01"); }},
    {rule_key_algorithm, "org", [](Sample& s) { s.spec.key = crypto::PrivateKey::generate(crypto::KeyType::ecdsa); }},
    {rule_key_on_curve, "org",
     [](Sample& s) { s.set_field(6, key_info(oid::ec_public_key, oid::sm2_curve, Bytes(65, 4))); }},
    {rule_key_identifiers, "seal",
     [](Sample& s) { s.set_field(6, key_info(oid::sm2_curve, oid::ec_public_key, s.issuer.certificate->key_bits)); }},
};

const std::vector<Defect> name_defects{
    {rule_issuer_not_empty, "seal", [](Sample& s) { s.set_issuer({}); }},
    {rule_issuer_strings, "org", [](Sample& s) { s.set_issuer(issuer_with(s, 0, "CN", Tag::utf8_string)); }},
    {rule_crl_issuer_strings, "crl", [](Sample& s) { s.set_issuer(issuer_with(s, 4, "CA", Tag::printable_string)); }},
    {rule_issuer_attributes, "org", [](Sample& s) { s.set_issuer(issuer_with(s, 3, "", Tag::utf8_string)); }},
    {rule_issuer_place, "ca", [](Sample& s) { s.set_issuer(name("NRCAC", "ROOT")); }},
    {rule_issuer_order, "org",
     [](Sample& s) {
       s.set_issuer({ldt_name("x")[4], ldt_name("x")[0]});
     }},
    {rule_issuer_country, "org", [](Sample& s) { s.set_issuer(issuer_with(s, 0, "XX", Tag::printable_string)); }},
    {rule_issuer_as_in_ca, "seal", [](Sample& s) { s.set_issuer(issuer_with(s, 0, "CN", Tag::utf8_string)); }},
    {rule_issuer_once, "crl",
     [](Sample& s) {
       s.set_issuer({ldt_name("x")[0], ldt_name("x")[0]});
     }},
    {rule_self_signature, "ca",
     [](Sample& s) {
       s.spec.subject = s.issuer.certificate->subject.attributes;
       s.set_extension(oid::subject_key_id, false, der::octet_string(*s.issuer.certificate->values.subject_key_id));
     }},
    {rule_subject_once, "seal",
     [](Sample& s) {
       s.spec.subject.push_back({std::string(oid::common_name), "x"});
     }},
    {rule_subject_attributes, "seal-root", [](Sample& s) { s.drop(oid::x500_unique_identifier); }},
    {rule_subject_place, "person", [](Sample& s) { s.drop(oid::organizational_unit); }},
    {rule_subject_other_attributes, "org",
     [](Sample& s) {
       s.spec.subject.insert(s.spec.subject.begin() + 1, {"2.5.4.9", "street"});
     }},
    {rule_subject_strings, "device", [](Sample& s) { s.set(oid::common_name, "host", Tag::printable_string); }},
    {rule_subject_order, "org", [](Sample& s) { std::swap(s.spec.subject[1], s.spec.subject[2]); }},
    {rule_subject_country, "seal", [](Sample& s) { s.set(oid::country, "XX"); }},
    {rule_root_organization, "seal-root", [](Sample& s) { s.set(oid::organization, owner_code + "名"); }},
    {rule_root_name_length, "seal-root", [](Sample& s) { s.set(oid::common_name, "七个字的根名称"); }},
    {rule_root_number, "seal-root", [](Sample& s) { s.set(oid::x500_unique_identifier, "A00100"); }},
    {rule_owner_organization, "seal", [](Sample& s) { s.set(oid::organization, owner_code); }},
    {rule_owner_name_length, "seal", [](Sample& s) { s.set(oid::common_name, "9900001"); }},
    {rule_owner_region, "seal", [](Sample& s) { s.set(oid::common_name, "北京"); }},
    {rule_organization_check_character, "seal", [](Sample& s) { s.set(oid::organization, "12990000MB0000001K名"); }},
};

const std::vector<Defect> extension_defects{
    {rule_key_usage_present, "org", [](Sample& s) { s.spec.key_usage.reset(); }},
    {rule_key_usage_critical, "seal", [](Sample& s) { s.mark(oid::key_usage, false); }},
    {rule_key_usage_marked, "org", [](Sample& s) { s.mark(oid::key_usage, false); }},
    {rule_root_usage, "seal-root", [](Sample& s) { s.spec.key_usage = may::key_cert_sign; }},
    {rule_ca_usage, "ca", [](Sample& s) { s.spec.key_usage = may::crl_sign; }},
    {rule_ca_crl_usage, "ca", [](Sample& s) { s.spec.key_usage = may::key_cert_sign; }},
    {rule_owner_usage, "seal", [](Sample& s) { s.spec.key_usage = may::digital_signature; }},
    {rule_owner_encrypts, "seal", [](Sample& s) { *s.spec.key_usage |= may::key_agreement; }},
    {rule_pair_usage, "person", [](Sample& s) { *s.spec.key_usage |= may::key_encipherment; }},
    {rule_end_entity_usage, "org", [](Sample& s) { *s.spec.key_usage |= may::crl_sign; }},
    {rule_is_ca, "ca", [](Sample& s) { s.spec.basic_constraints.reset(); }},
    {rule_constraints_critical, "ca", [](Sample& s) { s.mark(oid::basic_constraints, false); }},
    {rule_path_length, "seal-root", [](Sample& s) { s.spec.basic_constraints->path_length.reset(); }},
    {rule_is_not_ca, "org", [](Sample& s) { s.spec.basic_constraints = pki::BasicConstraints{true}; }},
    {rule_key_id_present, "org", [](Sample& s) { s.drop_extension(oid::subject_key_id); }},
    {rule_key_id_not_critical, "ca", [](Sample& s) { s.mark(oid::subject_key_id, true); }},
    {rule_key_id_sha1, "seal",
     [](Sample& s) { s.set_extension(oid::subject_key_id, false, der::octet_string(Bytes(20))); }},
    {rule_key_id_hash, "org",
     [](Sample& s) { s.set_extension(oid::subject_key_id, false, der::octet_string(Bytes(20))); }},
    {rule_authority_present, "crl", [](Sample& s) { s.drop_extension(oid::authority_key_id); }},
    {rule_authority_not_critical, "org", [](Sample& s) { s.mark(oid::authority_key_id, true); }},
    {rule_authority_matches, "org",
     [](Sample& s) { s.set_extension(oid::authority_key_id, false, authority(Bytes(20))); }},
    {rule_authority_sha1, "seal",
     [](Sample& s) { s.set_extension(oid::authority_key_id, false, authority(Bytes(8))); }},
    {rule_authority_serial_present, "seal",
     [](Sample& s) {
       s.set_extension(oid::authority_key_id, false, authority(*s.issuer.certificate->values.subject_key_id));
     }},
    {rule_authority_serial, "seal",
     [](Sample& s) {
       s.set_extension(oid::authority_key_id, false,
                       authority(*s.issuer.certificate->values.subject_key_id, hex("820107")));
     }},
    {rule_crl_point_present, "cardholder", [](Sample& s) { s.spec.crl_address.clear(); }},
    {rule_crl_point_not_critical, "org", [](Sample& s) { s.mark(oid::crl_distribution_points, true); }},
    {rule_crl_point_http, "seal", [](Sample& s) { s.spec.crl_address = "https://crl.example.invalid/"; }},
    {rule_crl_point_url, "org", [](Sample& s) { s.spec.crl_address = "ldap://crl.example.invalid/"; }},
    {rule_ocsp_address, "seal-root", [](Sample& s) { s.spec.ocsp_address.clear(); }},
    {rule_access_not_critical, "seal", [](Sample& s) { s.mark(oid::authority_info_access, true); }},
    {rule_no_unknown_critical, "org", [](Sample& s) { s.set_extension("2.999.1", true, der::null()); }},
    {rule_extension_once, "org", [](Sample& s) { s.repeat_extension(oid::key_usage); }},
};

const std::vector<Defect> holder_defects{
    {rule_unique_id_present, "device", [](Sample& s) { s.drop_extension(oid::subject_unique_id); }},
    {rule_unique_id_not_critical, "org", [](Sample& s) { s.mark(oid::subject_unique_id, true); }},
    {rule_unique_id_grammar, "org",
     [](Sample& s) { s.set_extension(oid::subject_unique_id, false, unique_id("@1ZZ" + owner_code)); }},
    {rule_unique_id_codes, "org",
     [](Sample& s) { s.set_extension(oid::subject_unique_id, false, unique_id("1@1SF" + identity_number)); }},
    {rule_unique_id_number, "device",
     [](Sample& s) { s.set_extension(oid::subject_unique_id, false, unique_id("1@3SB192.0.2.23")); }},
    {rule_unique_id_check_character, "org",
     [](Sample& s) { s.set_extension(oid::subject_unique_id, false, unique_id("2@1ZZ12990000MB0000001K")); }},
    {rule_ssn_present, "cardholder", [](Sample& s) { s.drop_extension(oid::social_security_number); }},
    {rule_ssn_not_critical, "cardholder", [](Sample& s) { s.mark(oid::social_security_number, true); }},
    {rule_ssn_hashed, "cardholder",
     [](Sample& s) { s.set_extension(oid::social_security_number, false, unique_id(identity_number)); }},
    {rule_card_present, "cardholder", [](Sample& s) { s.drop_extension(oid::card_number); }},
    {rule_card_not_critical, "cardholder", [](Sample& s) { s.mark(oid::card_number, true); }},
    {rule_card_length, "cardholder",
     [](Sample& s) { s.set_extension(oid::card_number, false, unique_id("X0000001")); }},
};

const std::vector<Defect> crl_defects{
    {rule_crl_version, "crl", [](Sample& s) { s.set_field(0, {}); }},
    {rule_next_update_present, "crl", [](Sample& s) { s.list.next_update.reset(); }},
    {rule_update_order, "crl", [](Sample& s) { s.list.next_update = s.list.this_update; }},
    {rule_update_form, "crl", [](Sample& s) { s.set_field(3, der::text(Tag::utc_time, "2605250000Z")); }},
    {rule_update_century, "crl", [](Sample& s) { s.set_field(3, der::text(Tag::utc_time, "990525000000Z")); }},
    {rule_entry_reason_present, "crl",
     [](Sample& s) {
       s.set_field(5, der::sequence({der::sequence({der::integer(1), der::x509_time(signed_at)})}));
     }},
    {rule_entry_reason, "crl", [](Sample& s) { s.list.entries[0].reason = 8; }},
    {rule_entry_time, "crl", [](Sample& s) { s.list.entries[0].time = verified_at; }},
    {rule_entry_once, "crl",
     [](Sample& s) {
       s.list.entries.push_back({hex("01"), before_signing});
     }},
    {rule_number_present, "crl", [](Sample& s) { s.drop_extension(oid::crl_number); }},
    {rule_number_not_critical, "crl", [](Sample& s) { s.mark(oid::crl_number, true); }},
    {rule_number_not_negative, "crl", [](Sample& s) { s.set_extension(oid::crl_number, false, hex("0201ff")); }},
};

const Defect* defect_for(Code rule) {
  for (const auto* table : {&field_defects, &name_defects, &extension_defects, &holder_defects, &crl_defects}) {
    for (const Defect& defect : *table) {
      if (defect.rule == rule) return &defect;
    }
  }
  return nullptr;
}

/// How the result's step speaks of the rule: "failure", "warning", "checked" or "silent".
std::string finding_of(const Result& result, const lint::Rule& rule) {
  faults(result);
  const Outcome& outcome = result.find(rule.step)->outcome;
  const auto is_in = [&](const Messages& messages) {
    return std::any_of(messages.begin(), messages.end(), [&](const Message& each) { return each.code == rule.code; });
  };
  if (outcome.status() == Status::failed && (outcome.message()->code == rule.code || is_in(outcome.message()->causes)))
    return "failure";
  if (is_in(outcome.warnings())) return "warning";
  const Facts evidence = outcome.evidence();
  return outcome.is_passed() &&
                 (' ' + evidence.at(0).value + ' ').find(' ' + code_name(rule.code) + ' ') != std::string::npos
             ? "checked"
             : "silent";
}

TEST(Rules, EachPassesOnAGoodSampleOfEachOfItsProfiles) {
  for (const lint::Profile& profile : lint::all_profiles()) {
    const Result result = Sample(profile.name).check();
    EXPECT_EQ(result.profile, profile.name);
    EXPECT_EQ(faults(result) + warnings(result), "") << profile.name;
    for (const lint::Rule& rule : lint::all_rules()) {
      // No sample is self-signed.
      if ((rule.profiles & profile.bit) == 0 || rule.code == rule_self_signature) continue;
      EXPECT_EQ(finding_of(result, rule), "checked") << profile.name << ' ' << code_name(rule.code);
    }
  }
}

TEST(Rules, EachCatchesItsDefect) {
  for (const lint::Rule& rule : lint::all_rules()) {
    const Defect* defect = defect_for(rule.code);
    ASSERT_NE(defect, nullptr) << code_name(rule.code);
    Sample sample(defect->profile);
    defect->apply(sample);
    EXPECT_EQ(finding_of(sample.check({&sample.profile}), rule),
              rule.severity == lint::Severity::failure ? "failure" : "warning")
        << code_name(rule.code);
  }
}

}  // namespace
}  // namespace hrss::test
