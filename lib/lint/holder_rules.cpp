// The extensions under 1.2.156.2316, which say who holds a certificate.
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "der/oids.hpp"
#include "lint/rule.hpp"
#include "messages/rules.hpp"
#include "pki/credit_code.hpp"

namespace hrss::lint {
namespace {

using enum Severity;

Check grammar(const Subject& s) {
  const auto text = pki::extension_text(*s.certificate, oid::subject_unique_id);
  if (!text) return std::nullopt;
  return Finding{unique_id_of(*s.certificate).has_value(), masked(*text, s.privacy),
                 "NUMBER@" + std::string(s.profile.unique_id_codes) + "…"};
}

Check type_codes(const Subject& s) {
  const auto id = unique_id_of(*s.certificate);
  return id ? Check(equal_to(id->certificate_type + id->document_type, std::string(s.profile.unique_id_codes)))
            : std::nullopt;
}

bool is_mac_address(const std::string& text) {
  const auto bytes = from_hex(without(text, ":-"));
  return bytes && bytes->size() == 6;
}

Check number_form(const Subject& s) {
  const auto id = unique_id_of(*s.certificate);
  if (!id) return std::nullopt;
  const std::string& number = id->document_number;
  const std::string shown = masked(number, s.privacy);
  if (id->document_type == "ZZ")
    return Finding{pki::leading_credit_code(number) == number, shown, "a credit code of 18 characters"};
  if (id->document_type == "SF")
    return Finding{has_identity_number_shape(number), std::to_string(number.size()) + " bytes",
                   "17 digits and a digit or X"};
  return id->document_type == "SB" ? Check(Finding{is_mac_address(number), shown, "a MAC address"}) : std::nullopt;
}

Check number_check_character(const Subject& s) {
  const auto id = unique_id_of(*s.certificate);
  if (!id || id->document_type == "SB" || !number_form(s).value_or(Finding{}).holds) return std::nullopt;
  const std::string& number = id->document_number;
  return has_check_character(
      number, id->document_type == "ZZ" ? pki::credit_check_character(number) : identity_check_character(number));
}

Check is_sm3_value(const Subject& s) {
  const auto text = pki::extension_text(*s.certificate, oid::social_security_number);
  if (!text) return std::nullopt;
  return Finding{number_digest_of(*s.certificate).has_value(), std::to_string(text->size()) + " bytes",
                 "32 bytes, or those in hex or base64"};
}

Check card_number_length(const Subject& s) {
  const auto text = pki::extension_text(*s.certificate, oid::card_number);
  return text ? Check(equal_to(std::to_string(to_code_points(*text).size()), "9")) : std::nullopt;
}

Rule presence(Code code, std::string_view step, Profiles profiles, std::string_view id) {
  return {code, step, profiles, failure, "", [id](const Subject& s) { return is_present(s.extension(id) != nullptr); }};
}

/// The tables have them non-critical, and Appendix B critical.
Rule non_critical(Code code, std::string_view step, Profiles profiles, std::string_view id) {
  return {code, step, profiles, warning, "", [id](const Subject& s) { return has_criticality(s, id, false); }};
}

}  // namespace

Rules holder_rules() {
  return {
      presence(code::rule_unique_id_present, "subject-unique-id", subscribers, oid::subject_unique_id),
      non_critical(code::rule_unique_id_not_critical, "subject-unique-id", subscribers, oid::subject_unique_id),
      {code::rule_unique_id_grammar, "subject-unique-id", subscribers, failure, "6.2.2.5", grammar},
      {code::rule_unique_id_codes, "subject-unique-id", subscribers, failure, "6.2.2.5", type_codes},
      {code::rule_unique_id_number, "subject-unique-id", subscribers, warning, "6.2.2.5", number_form},
      {code::rule_unique_id_check_character, "subject-unique-id", org | person, warning, "6.2.2.5",
       number_check_character},
      presence(code::rule_ssn_present, "social-security-number", cardholder, oid::social_security_number),
      non_critical(code::rule_ssn_not_critical, "social-security-number", cardholder, oid::social_security_number),
      {code::rule_ssn_hashed, "social-security-number", cardholder, failure, "6.2.2.6", is_sm3_value},
      presence(code::rule_card_present, "card-number", cardholder, oid::card_number),
      non_critical(code::rule_card_not_critical, "card-number", cardholder, oid::card_number),
      {code::rule_card_length, "card-number", cardholder, failure, "", card_number_length},
  };
}

}  // namespace hrss::lint
