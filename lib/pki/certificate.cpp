#include "pki/certificate.hpp"

#include <algorithm>

#include "der/armor.hpp"
#include "der/oids.hpp"
#include "der/parsed_values.hpp"
#include "der/values.hpp"
#include "messages/asn1.hpp"
#include "messages/deviations.hpp"
#include "messages/paths.hpp"
#include "messages/signatures.hpp"
#include "pki/credit_code.hpp"
#include "pki/subject_key.hpp"

namespace hrss::pki {
namespace {

using der::Reader;

void read_public_key(Reader& reader, Certificate& certificate) {
  SubjectKey found = read_subject_key(reader, "subjectPublicKeyInfo");
  certificate.key_algorithm = std::move(found.algorithm);
  certificate.key_bits = std::move(found.bits);
  certificate.key = std::move(found.key);
}

void read_version(Reader& reader, Certificate& certificate) {
  if (!reader.next_is(der::context(0))) return;
  reader.nested(der::context(0), "version", [&](Reader& inner) {
    const std::int64_t number = inner.integer({});
    if (number < 0 || number > 127) inner.fail(code::integer_too_large);
    if (number == 0) inner.deviate(code::explicit_default);
    certificate.version = number + 1;
    inner.explain("v" + std::to_string(certificate.version));
  });
}

void read_body(Reader& fields, Certificate& certificate) {
  read_version(fields, certificate);
  certificate.serial = fields.large_integer("serialNumber");
  certificate.inner_algorithm = read_algorithm(fields, "signature");
  certificate.issuer = read_name(fields, "issuer");
  fields.sequence("validity", [&](Reader& times) {
    certificate.validity.start = times.time("notBefore");
    certificate.validity.end = times.time("notAfter");
  });
  certificate.subject = read_name(fields, "subject");
  read_public_key(fields, certificate);
  if (fields.next_is(der::context_primitive(1))) fields.any("issuerUniqueID");
  if (fields.next_is(der::context_primitive(2))) fields.any("subjectUniqueID");
  certificate.extensions = read_tagged_extensions(fields, 3, "extensions", [&](Reader& value, const std::string& id) {
    read_certificate_extension(value, id, certificate.values);
  });
}

CertificatePtr read_anew(Reader& reader, std::string_view name) {
  auto certificate = std::make_shared<Certificate>();
  certificate->der = reader.sequence(name, [&](Reader& fields) {
    Blob body = fields.sequence("tbsCertificate", [&](Reader& inner) { read_body(inner, *certificate); });
    Algorithm algorithm = read_algorithm(fields, "signatureAlgorithm");
    certificate->signature = SignedBytes::read(fields, "signatureValue", std::move(body), std::move(algorithm));
  });
  certificate->sm3 = crypto::sm3(certificate->der);
  return certificate;
}

}  // namespace

bool Certificate::allows_any(unsigned usage) const {
  const Extension* extension = find_extension(extensions, oid::key_usage);
  return extension == nullptr || (extension->readable && (values.key_usage.value_or(0) & usage) != 0);
}

bool Certificate::has_purpose(std::string_view purpose) const {
  const Extension* extension = find_extension(extensions, oid::extended_key_usage);
  return extension != nullptr && extension->readable &&
         std::find(values.purposes.begin(), values.purposes.end(), purpose) != values.purposes.end();
}

std::vector<std::string> Certificate::crl_addresses() const {
  std::vector<std::string> addresses;
  for (const DistributionPoint& point : values.distribution_points) {
    for (const GeneralName& name : point.names) {
      if (!name.uri.empty()) addresses.push_back(name.uri);
    }
  }
  return addresses;
}

CertificatePtr read_certificate(Reader& reader, std::string_view name) {
  return der::ParsedValues<Certificate>::read(reader, name, read_anew);
}

CertificatePtr parse_certificate(const Blob& der) {
  return der::parse(der, [](Reader& reader) { return read_certificate(reader, "Certificate"); });
}

Blob certificate_bytes_in(Reader& reader, const Blob& content) {
  const auto decoded = der::from_text_form(content);
  if (!decoded || !der::has_tag_at(*decoded, {0}, der::Tag::sequence)) return content;
  reader.deviate(code::text_for_der);
  return *decoded;
}

CertificatePtr read_wrapped_certificate(Reader& reader, std::string_view name) {
  CertificatePtr certificate;
  reader.inside(certificate_bytes_in(reader, reader.octets(name)),
                [&](Reader& inner) { certificate = read_certificate(inner, {}); });
  if (reader.records_fields()) reader.explain(certificate->subject.text());
  return certificate;
}

bool is_same(const Certificate& left, const Certificate& right) { return equal(left.der, right.der); }

bool contains(const Certificates& certificates, const Certificate& wanted) {
  return std::any_of(certificates.begin(), certificates.end(),
                     [&](const auto& each) { return is_same(*each, wanted); });
}

// Some CAs leave out the zero byte before a high bit in one place and not in the other.
bool same_serial(ByteView left, ByteView right) {
  return equal(without_leading_zeros(left), without_leading_zeros(right));
}

Outcome check_issued_by(const Certificate& certificate, const Certificate& issuer) {
  // RFC 5280 4.1.1.2: the outer algorithm is not signed.
  if (certificate.inner_algorithm.id != certificate.signature.algorithm().id)
    return Outcome::failed(code::algorithms_differ);
  return certificate.signature.verify(issuer.key);
}

Outcome check_signing_usage(const Certificate& certificate) {
  const Fact subject{"subject", certificate.subject.text()};
  if (!certificate.allows_any(key_usage::digital_signature | key_usage::non_repudiation)) {
    return Outcome::failed(
        {code::key_usage_wrong, {subject, {"key_usage", key_usage::names(certificate.values.key_usage.value_or(0))}}});
  }
  Outcome outcome = Outcome::passed();
  if (!certificate.values.key_usage) outcome.warn({code::key_usage_absent, {subject}});
  if (certificate.version == 1) outcome.warn({code::certificate_v1, {subject}});
  return outcome;
}

Outcome check_valid_at(const Certificate& certificate, Time time) {
  if (certificate.validity.contains(time)) return Outcome::passed();
  return Outcome::failed({time > certificate.validity.end ? code::certificate_expired : code::certificate_not_yet_valid,
                          {{"subject", certificate.subject.text()},
                           {"time", time},
                           {"valid_from", certificate.validity.start},
                           {"valid_to", certificate.validity.end}}});
}

const Extension* find_unknown_critical(const Certificate& certificate) {
  return find_unknown_critical(
      certificate.extensions,
      {oid::key_usage, oid::basic_constraints, oid::extended_key_usage, oid::subject_key_id, oid::authority_key_id,
       oid::subject_alt_name, oid::issuer_alt_name, oid::name_constraints, oid::certificate_policies,
       oid::crl_distribution_points, oid::authority_info_access, oid::ocsp_no_check, oid::subject_unique_id,
       oid::social_security_number, oid::card_number, oid::policy_mappings, oid::policy_constraints,
       oid::inhibit_any_policy});
}

std::optional<std::string> extension_text(const Certificate& certificate, std::string_view id) {
  const Extension* extension = find_extension(certificate.extensions, id);
  return extension != nullptr ? std::optional(std::string(as_text(der::unwrap_string(extension->value))))
                              : std::nullopt;
}

CertificateSummary summarize(const Certificate& certificate) {
  const Name& subject = certificate.subject;
  const auto common_name = subject.first(oid::common_name);
  const auto organization = subject.first(oid::organization);
  std::string name = common_name ? *common_name : subject.text();
  if (common_name && organization && organization != common_name) name += " (" + *organization + ")";
  return {.name = name,
          .subject = subject.text(),
          .issuer = certificate.issuer.text(),
          .serial = to_hex(certificate.serial),
          .validity = certificate.validity,
          .sm3 = to_hex(certificate.sm3),
          .credit_code = checked_credit_code(certificate)};
}

}  // namespace hrss::pki
