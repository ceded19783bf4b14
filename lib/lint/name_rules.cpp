// Issuer and subject.
#include <algorithm>
#include <array>

#include "base/text.hpp"
#include "der/oids.hpp"
#include "lint/rule.hpp"
#include "messages/rules.hpp"
#include "pki/credit_code.hpp"

namespace hrss::lint {
namespace {

using enum Severity;
using der::Tag;

/// LD/T 02.3 6.5 gives the order of the string form, which is the reverse of the encoding in Appendix B.
constexpr std::array ldt_order{
    oid::country, oid::province, oid::locality, oid::organization, oid::organizational_unit, oid::common_name};

std::size_t rank_of(const pki::Attribute& attribute) {
  return static_cast<std::size_t>(std::find(ldt_order.begin(), ldt_order.end(), attribute.type) - ldt_order.begin());
}

std::string labels_of(const pki::Name& name) {
  std::vector<std::string> labels;
  labels.reserve(name.attributes.size());
  for (const pki::Attribute& attribute : name.attributes) labels.push_back(pki::attribute_label(attribute.type));
  return labels.empty() ? "-" : join(labels, ", ");
}

Check has_attributes(const pki::Name& name, const std::vector<std::string_view>& types) {
  std::vector<std::string> missing;
  for (const std::string_view type : types) {
    if (name.first(type).value_or("").empty()) missing.push_back(pki::attribute_label(type));
  }
  return Finding{missing.empty(), labels_of(name), "also " + join(missing, ", ")};
}

/// Annex A has UTF8String for C too, and X.520 has a BIT STRING for x500UniqueIdentifier.
Check has_string_types(const pki::Name& name, const Profile& profile) {
  const bool is_annex = (profile.bit & annex_a) != 0;
  for (const pki::Attribute& attribute : name.attributes) {
    const Tag wanted = attribute.type == oid::country ? Tag::printable_string : Tag::utf8_string;
    const bool allowed =
        attribute.tag == wanted || (is_annex && attribute.tag == Tag::utf8_string) ||
        (is_annex && attribute.type == oid::x500_unique_identifier && attribute.tag == Tag::bit_string);
    const std::string label = pki::attribute_label(attribute.type) + ": ";
    if (!allowed) return equal_to(label + der::tag_name(attribute.tag), label + der::tag_name(wanted));
  }
  return Finding{true};
}

Check is_in_order(const pki::Name& name) {
  std::vector<std::size_t> ranks;
  for (const pki::Attribute& attribute : name.attributes) {
    if (rank_of(attribute) < ldt_order.size()) ranks.push_back(rank_of(attribute));
  }
  const bool ends_fit = (!name.first(oid::country) || name.attributes.front().type == oid::country) &&
                        (!name.first(oid::common_name) || name.attributes.back().type == oid::common_name);
  return Finding{ends_fit && std::is_sorted(ranks.begin(), ranks.end()), labels_of(name), "C, S, L, O, OU, CN"};
}

/// The other rules look at the first of each, and a program that relies on the name may take the last.
Check has_no_repeats(const pki::Name& name, const Profile& profile) {
  std::vector<std::string_view> types{oid::country, oid::common_name, oid::x500_unique_identifier};
  if ((profile.bit & annex_a) != 0) types.push_back(oid::organization);
  for (const std::string_view type : types) {
    if (std::count_if(name.attributes.begin(), name.attributes.end(),
                      [&](const pki::Attribute& each) { return each.type == type; }) > 1)
      return Finding{false, labels_of(name), "one " + pki::attribute_label(type)};
  }
  return Finding{true};
}

Check is_in_china(const pki::Name& name) {
  const auto country = name.first(oid::country);
  return country ? Check(equal_to(*country, "CN")) : std::nullopt;
}

Check issuer_as_in_ca(const Subject& s) {
  if (s.issuer == nullptr) return std::nullopt;
  return Finding{equal(s.issuer_name().der, s.issuer->subject.der), to_hex(s.issuer_name().der),
                 to_hex(s.issuer->subject.der)};
}

/// A CA that changes its key also issues to its own name (RFC 5280 3.2), so the key identifiers must agree too.
Check self_signature(const Subject& s) {
  const pki::Certificate& own = *s.certificate;
  const auto named = own.values.authority_key_id.value_or(pki::AuthorityKeyId{}).key_id;
  const auto& key_id = own.values.subject_key_id;
  if (!own.is_self_issued() || !named || !key_id || !equal(*named, *key_id)) return std::nullopt;
  const Outcome signature = pki::check_issued_by(own, own);
  if (signature.status() == Status::indeterminate) return std::nullopt;
  return equal_to(signature.is_passed() ? "verifies" : code_name(signature.message()->code), "verifies");
}

Check required_in_subject(const Subject& s) {
  std::vector<std::string_view> types{oid::country, oid::common_name};
  if (s.profile.bit != cardholder) types.push_back(oid::organization);
  if (s.profile.bit == seal_root) types.push_back(oid::x500_unique_identifier);
  return has_attributes(s.certificate->subject, types);
}

Check usual_in_subject(const Subject& s) {
  std::vector<std::string_view> types{oid::province, oid::locality};
  if ((s.profile.bit & subscribers) != 0) types.push_back(oid::organizational_unit);
  return has_attributes(s.certificate->subject, types);
}

Check only_listed_attributes(const Subject& s) {
  const pki::Name& name = s.certificate->subject;
  const bool listed = std::all_of(name.attributes.begin(), name.attributes.end(),
                                  [](const pki::Attribute& each) { return rank_of(each) < ldt_order.size(); });
  return Finding{listed, labels_of(name), "C, S, L, O, OU, CN"};
}

/// A rule about one attribute of the subject, where that is there.
std::function<Check(const Subject&)> about(std::string_view type, Check (*check)(const std::string&)) {
  return [type, check](const Subject& s) {
    const auto value = s.certificate->subject.first(type);
    return value ? check(*value) : std::nullopt;
  };
}

Check credit_check(const std::string& organization) {
  const auto code = pki::leading_credit_code(organization);
  return code ? Check(has_check_character(*code, pki::credit_check_character(*code))) : std::nullopt;
}

Check ca_number(const std::string& written) {
  // As a BIT STRING it is shown as `#`, tag, length, unused bits and the text, in hex.
  const auto bits = written.starts_with("#030700") ? from_hex(written.substr(7)) : std::nullopt;
  const std::string text = bits ? std::string(as_text(*bits)) : written;
  const bool holds = text.size() == 6 && std::string_view("ABG").find(text[0]) != std::string_view::npos &&
                     is_digits(text.substr(1)) && text.substr(1, 3) != "000" && text.substr(4) != "00";
  return Finding{holds, text, "A, B or G, 001 to 999, 01 to 99"};
}

Rules issuer_rules() {
  return {
      {code::rule_issuer_not_empty, "issuer", certificates | crl, failure, "6.2.1.4",
       [](const Subject& s) { return is_present(!s.issuer_name().attributes.empty()); }},
      {code::rule_issuer_strings, "issuer", certificates, failure, "6.2.1.4",
       [](const Subject& s) { return has_string_types(s.issuer_name(), s.profile); }},
      {code::rule_crl_issuer_strings, "issuer", crl, warning, "",
       [](const Subject& s) { return has_string_types(s.issuer_name(), s.profile); }},
      {code::rule_issuer_attributes, "issuer", ldt | crl, failure, "",
       [](const Subject& s) {
         return has_attributes(s.issuer_name(), {oid::country, oid::organization, oid::common_name});
       }},
      {code::rule_issuer_place, "issuer", ldt | crl, warning, "",
       [](const Subject& s) {
         return has_attributes(s.issuer_name(), {oid::province, oid::locality});
       }},
      {code::rule_issuer_order, "issuer", ldt | crl, warning, "",
       [](const Subject& s) { return is_in_order(s.issuer_name()); }},
      {code::rule_issuer_country, "issuer", ldt | crl, warning, "",
       [](const Subject& s) { return is_in_china(s.issuer_name()); }},
      {code::rule_issuer_once, "issuer", certificates | crl, warning, "",
       [](const Subject& s) { return has_no_repeats(s.issuer_name(), s.profile); }},
      {code::rule_issuer_as_in_ca, "issuer", certificates, failure, "6.2.1.6", issuer_as_in_ca},
      {code::rule_self_signature, "issuer", certificates, failure, "6.4", self_signature},
  };
}

}  // namespace

Rules name_rules() {
  Rules rules = issuer_rules();
  rules.insert(
      rules.end(),
      {
          {code::rule_subject_attributes, "subject", certificates, failure, "", required_in_subject},
          {code::rule_subject_place, "subject", ldt, warning, "", usual_in_subject},
          {code::rule_subject_other_attributes, "subject", ldt, warning, "6.5", only_listed_attributes},
          {code::rule_subject_strings, "subject", certificates, failure, "6.5",
           [](const Subject& s) { return has_string_types(s.certificate->subject, s.profile); }},
          {code::rule_subject_order, "subject", ldt, failure, "6.5",
           [](const Subject& s) { return is_in_order(s.certificate->subject); }},
          {code::rule_subject_once, "subject", certificates, failure, "6.5",
           [](const Subject& s) { return has_no_repeats(s.certificate->subject, s.profile); }},
          {code::rule_subject_country, "subject", certificates, failure, "6.5",
           [](const Subject& s) { return is_in_china(s.certificate->subject); }},
          {code::rule_root_organization, "subject", seal_root, failure, "",
           about(oid::organization,
                 [](const std::string& o) -> Check {
                   return Finding{pki::leading_credit_code(o) == o, o, "a credit code of 18 characters"};
                 })},
          {code::rule_root_name_length, "subject", seal_root, failure, "",
           about(oid::common_name,
                 [](const std::string& cn) -> Check {
                   return Finding{cn.size() <= 20, std::to_string(cn.size()), "≤ 20"};
                 })},
          {code::rule_root_number, "subject", seal_root, failure, "", about(oid::x500_unique_identifier, ca_number)},
          {code::rule_owner_organization, "subject", seal_owner, failure, "",
           about(oid::organization,
                 [](const std::string& o) -> Check {
                   return Finding{pki::leading_credit_code(o) && o.size() > pki::credit_code_size, o,
                                  "a credit code and a name"};
                 })},
          {code::rule_owner_name_length, "subject", seal_owner, failure, "",
           about(oid::common_name,
                 [](const std::string& cn) -> Check {
                   return Finding{cn.size() == 6 || cn.size() == 14, std::to_string(cn.size()), "6 or 14"};
                 })},
          {code::rule_owner_region, "subject", seal_owner, warning, "",
           about(oid::common_name,
                 [](const std::string& cn) -> Check {
                   return Finding{cn.size() >= 6 && is_digits(cn.substr(0, 6)), cn, "6 decimal digits first"};
                 })},
          {code::rule_organization_check_character, "subject", annex_a, warning, "",
           about(oid::organization, credit_check)},
      });
  return rules;
}

}  // namespace hrss::lint
