// Version, serial number, algorithm, times and key.
#include "base/text.hpp"
#include "der/oids.hpp"
#include "der/values.hpp"
#include "der/writer.hpp"
#include "lint/encoded_times.hpp"
#include "messages/rules.hpp"

namespace hrss::lint {
namespace {

using enum Severity;

const pki::Algorithm& inner_algorithm(const Subject& s) {
  return s.list != nullptr ? s.list->inner_algorithm : s.certificate->inner_algorithm;
}

std::string period_text(const Period& period) { return format_time(period.start) + ".." + format_time(period.end); }

Check positive_serial(const Subject& s) {
  const ByteView serial = s.certificate->serial;
  return Finding{serial[0] < 0x80 && !without_leading_zeros(serial).empty(), to_hex(serial), "> 0"};
}

Check serial_length(const Subject& s) {
  return equal_to(std::to_string(serial_digits(*s.certificate).size()), std::to_string(s.profile.serial_digits));
}

Check serial_region(const Subject& s) {
  const std::string digits = serial_digits(*s.certificate);
  if (digits.size() != s.profile.serial_digits) return std::nullopt;
  return Finding{is_digits(digits.substr(2, 6)), digits.substr(2, 6), "6 decimal digits"};
}

Check serial_type(const Subject& s) {
  const std::string digits = serial_digits(*s.certificate);
  const bool signs = (s.certificate->values.key_usage.value_or(0) & pki::key_usage::digital_signature) != 0;
  return signs && digits.size() == s.profile.serial_digits ? Check(equal_to(digits.substr(0, 2), "10")) : std::nullopt;
}

Check same_algorithm(const Subject& s) {
  const auto text = [](const pki::Algorithm& algorithm) {
    return algorithm.id + (algorithm.parameters.empty() ? "" : ' ' + to_hex(algorithm.parameters));
  };
  return equal_to(text(inner_algorithm(s)), text(s.signature().algorithm()));
}

Check no_parameters(const Subject& s) {
  const Blob& parameters = s.signature().algorithm().parameters;
  return Finding{parameters.empty() || equal(parameters, der::null()), to_hex(parameters), "absent or NULL"};
}

Check time_type(const Subject& s) {
  for (const der::Element& time : encoded_times(s)) {
    const der::Tag wanted = year_of(der::decode_time(time.tag, time.content)->value) < 2050
                                ? der::Tag::utc_time
                                : der::Tag::generalized_time;
    if (time.tag != wanted)
      return equal_to(der::tag_name(time.tag) + ' ' + std::string(as_text(time.content)), der::tag_name(wanted));
  }
  return Finding{true};
}

Check lifetime(const Subject& s) {
  const Period& validity = s.certificate->validity;
  const Time latest = add_years(validity.start, s.profile.longest_years);
  return Finding{validity.end <= latest, format_time(validity.end),
                 "≤ " + format_time(latest) + " (" + std::to_string(s.profile.longest_years) + " years)"};
}

Check within_issuers(const Subject& s) {
  if (s.issuer == nullptr) return std::nullopt;
  const Period& own = s.certificate->validity;
  return Finding{s.issuer->validity.contains(own.start) && s.issuer->validity.contains(own.end), period_text(own),
                 period_text(s.issuer->validity)};
}

Check on_curve(const Subject& s) {
  const pki::Certificate& certificate = *s.certificate;
  if (certificate.key.type() != crypto::KeyType::sm2) return std::nullopt;
  return Finding{certificate.key.is_usable(), to_hex(certificate.key_bits), "a point on the SM2 curve"};
}

}  // namespace

Rules field_rules() {
  return {
      {code::rule_version, "version", certificates, failure, "6.2.1.1",
       [](const Subject& s) { return equal_to(std::to_string(s.certificate->version), "3"); }},
      {code::rule_serial_positive, "serial", certificates, failure, "6.2.1.2", positive_serial},
      {code::rule_serial_length, "serial", ldt_end_entities, failure, "6.2.1.2", serial_length},
      {code::rule_serial_ra, "serial", subscribers, warning, "6.2.1.2 a)", serial_region},
      {code::rule_serial_region, "serial", cardholder, failure, "6.2.1.2 b)", serial_region},
      {code::rule_serial_type, "serial", cardholder, warning, "6.2.1.2 b)", serial_type},
      {code::rule_algorithm, "signature-algorithm", certificates | crl, failure, "6.2.1.3",
       [](const Subject& s) {
         return equal_to(oid::describe(s.signature().algorithm().id), oid::describe(oid::sm2_with_sm3));
       }},
      {code::rule_algorithms_agree, "signature-algorithm", certificates | crl, failure, "6.2.1.3", same_algorithm},
      {code::rule_algorithm_parameters, "signature-algorithm", certificates | crl, warning, "Appendix B",
       no_parameters},
      {code::rule_validity_order, "validity", certificates, failure, "6.2.1.5",
       [](const Subject& s) {
         const Period& validity = s.certificate->validity;
         return Finding{validity.start <= validity.end, period_text(validity), "notBefore ≤ notAfter"};
       }},
      {code::rule_validity_form, "validity", certificates, failure, "6.2.1.5", times_in_der_form},
      {code::rule_validity_type, "validity", annex_a, failure, "", time_type},
      {code::rule_validity_century, "validity", certificates, warning, "6.2.1.5", times_in_one_century},
      {code::rule_lifetime, "validity", ldt, failure, "", lifetime},
      {code::rule_within_issuer, "validity", ca | subscribers, failure, "", within_issuers},
      {code::rule_outlives_issuer, "validity", annex_a | cardholder, warning, "", within_issuers},
      {code::rule_key_algorithm, "public-key", certificates, failure, "6.2.1.7",
       [](const Subject& s) { return equal_to(std::string(crypto::key_type_name(s.certificate->key.type())), "SM2"); }},
      {code::rule_key_on_curve, "public-key", certificates, failure, "6.2.1.7", on_curve},
      {code::rule_key_identifiers, "public-key", certificates, warning, "Appendix B",
       [](const Subject& s) {
         return Finding{s.certificate->key_algorithm.id != oid::sm2_curve, s.certificate->key_algorithm.id,
                        std::string(oid::ec_public_key)};
       }},
  };
}

}  // namespace hrss::lint
