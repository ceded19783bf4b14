#include "pki/crl.hpp"

#include <algorithm>
#include <array>
#include <iterator>

#include "base/error.hpp"
#include "der/oids.hpp"
#include "messages/revocation.hpp"
#include "messages/signatures.hpp"

namespace hrss::pki {
namespace {

using der::context_primitive;
using der::Reader;
using der::Tag;

bool by_serial(const Crl::Entry& left, const Crl::Entry& right) {
  if (left.is_small_negative != right.is_small_negative) return left.is_small_negative;
  return as_text(left.serial) < as_text(right.serial);
}

Crl::Entry entry_for(ByteView serial) { return {without_leading_zeros(serial), {}, is_small_negative(serial)}; }

CrlScope read_scope(Reader& reader) {
  CrlScope scope;
  reader.sequence({}, [&](Reader& fields) {
    scope.names = read_distribution_point_name(fields);
    scope.only_users = fields.flag("onlyContainsUserCerts", context_primitive(1));
    scope.only_cas = fields.flag("onlyContainsCACerts", context_primitive(2));
    if (fields.next_is(context_primitive(3)))
      scope.reasons = read_reasons(fields, "onlySomeReasons", context_primitive(3));
    scope.indirect = fields.flag("indirectCRL", context_primitive(4));
    scope.only_attribute_certificates = fields.flag("onlyContainsAttributeCerts", context_primitive(5));
  });
  return scope;
}

void note_unknown(Crl& crl, const Extension* extension) {
  if (extension != nullptr && !crl.unknown_critical) crl.unknown_critical = extension->id;
}

/// RFC 5280 5.3.3: certificateIssuer also holds for the entries after its own, hence `about_own_certificates`.
void read_entry(Reader& fields, Crl& crl, bool& about_own_certificates) {
  Crl::Entry entry = entry_for(fields.large_integer("userCertificate"));
  entry.revocation.time = fields.time("revocationDate");
  if (!fields.at_end()) {
    const Extensions extensions =
        read_x509_extensions(fields, "crlEntryExtensions", [&](Reader& value, const std::string& id) {
          if (id == oid::crl_reason) {
            entry.revocation.reason = value.integer("reasonCode", Tag::enumerated);
            if (value.records_fields()) value.explain(reason_name(entry.revocation.reason));
          } else if (id == oid::certificate_issuer) {
            std::vector<GeneralName> names = read_general_names(value, Tag::sequence, {});
            about_own_certificates = share_a_name(names, {general_name_of(crl.issuer)});
            if (!about_own_certificates) crl.foreign_entries.push_back({std::move(names), {}});
          } else {
            value.any();
          }
        });
    note_unknown(crl, find_unknown_critical(extensions, {oid::crl_reason, oid::certificate_issuer, oid::invalidity_date,
                                                         oid::hold_instruction}));
    const Extension* issuer = find_extension(extensions, oid::certificate_issuer);
    if (issuer != nullptr && !issuer->readable) note_unknown(crl, issuer);
    entry.revocation.invalid_from = invalidity_date_in(extensions);
  }
  (about_own_certificates ? crl.entries : crl.foreign_entries.back().entries).push_back(entry);
}

void read_extensions(Reader& fields, Crl& crl) {
  crl.extensions = read_tagged_extensions(fields, 0, "crlExtensions", [&](Reader& value, const std::string& id) {
    if (id == oid::authority_key_id) {
      crl.authority_key_id = read_authority_key_id(value);
    } else if (id == oid::crl_number) {
      crl.number = value.large_integer("cRLNumber");
    } else if (id == oid::delta_crl_indicator) {
      crl.base_number = value.large_integer("baseCRLNumber");
    } else if (id == oid::issuing_distribution_point) {
      crl.scope = read_scope(value);
    } else {
      value.any();
    }
  });
  note_unknown(crl, find_unknown_critical(crl.extensions, {oid::authority_key_id, oid::crl_number, oid::issuer_alt_name,
                                                           oid::issuing_distribution_point, oid::delta_crl_indicator,
                                                           oid::authority_info_access}));
  // Critical or not, a scope that cannot be read leaves open which certificates the CRL is about.
  const Extension* scope = find_extension(crl.extensions, oid::issuing_distribution_point);
  if (scope != nullptr && !scope->readable) note_unknown(crl, scope);
}

void read_body(Reader& fields, Crl& crl) {
  if (fields.next_is(Tag::integer)) {
    crl.version = std::clamp<std::int64_t>(fields.integer("version"), -1, 127) + 1;
    fields.explain("v" + std::to_string(crl.version));
  }
  crl.inner_algorithm = read_algorithm(fields, "signature");
  crl.issuer = read_name(fields, "issuer");
  crl.this_update = fields.time("thisUpdate");
  if (fields.next_is_time()) crl.next_update = fields.time("nextUpdate");
  if (fields.next_is(Tag::sequence)) {
    bool about_own_certificates = true;
    fields.sequence("revokedCertificates", [&](Reader& entries) {
      while (!entries.at_end())
        entries.sequence({}, [&](Reader& entry) { read_entry(entry, crl, about_own_certificates); });
    });
  }
  read_extensions(fields, crl);
}

}  // namespace

std::string reason_name(std::optional<std::int64_t> reason) {
  static constexpr std::array names{"unspecified",   "keyCompromise",        "cACompromise",    "affiliationChanged",
                                    "superseded",    "cessationOfOperation", "certificateHold", "7",
                                    "removeFromCRL", "privilegeWithdrawn",   "aACompromise"};
  const auto index = static_cast<std::size_t>(reason.value_or(0));
  return index < names.size() ? names.at(index) : std::to_string(*reason);
}

std::optional<Time> invalidity_date_in(const Extensions& extensions) {
  const Extension* date = find_extension(extensions, oid::invalidity_date);
  if (date == nullptr) return std::nullopt;
  try {
    return der::parse(date->value, [](Reader& value) { return value.precise_time("invalidityDate"); });
  } catch (const Malformed&) {
    return std::nullopt;
  }
}

bool is_small_negative(ByteView serial) { return serial.size() == 1 && serial[0] >= 0x80; }

bool Crl::is_delta() const { return find_extension(extensions, oid::delta_crl_indicator) != nullptr; }

std::vector<Revocation> Crl::find(const Certificate& certificate) const {
  const Entry wanted = entry_for(certificate.serial);
  std::vector<Revocation> found;
  const auto search = [&](const std::vector<Entry>& sorted) {
    const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), wanted, by_serial);
    std::transform(first, last, std::back_inserter(found), [](const Entry& entry) { return entry.revocation; });
  };
  if (issuer.matches(certificate.issuer)) {
    search(entries);
    return found;
  }
  const std::vector<GeneralName> its_issuer{general_name_of(certificate.issuer)};
  for (const ForeignEntries& run : foreign_entries) {
    if (share_a_name(run.issuer, its_issuer)) search(run.entries);
  }
  return found;
}

CrlPtr read_crl(Reader& reader) {
  auto crl = std::make_shared<Crl>();
  crl->der = reader.sequence("CertificateList", [&](Reader& fields) {
    Blob body = fields.sequence("tbsCertList", [&](Reader& inner) { read_body(inner, *crl); });
    Algorithm algorithm = read_algorithm(fields, "signatureAlgorithm");
    crl->signature = SignedBytes::read(fields, "signatureValue", std::move(body), std::move(algorithm));
  });
  std::sort(crl->entries.begin(), crl->entries.end(), by_serial);
  for (Crl::ForeignEntries& run : crl->foreign_entries) std::sort(run.entries.begin(), run.entries.end(), by_serial);
  return crl;
}

CrlPtr parse_crl(const Blob& der) { return der::parse(der, read_crl); }

Outcome check_issued_by(const Crl& crl, const Certificate& issuer) {
  if (!issuer.allows_any(key_usage::crl_sign))
    return Outcome::failed({code::crl_signer_unfit, {{"issuer", issuer.subject.text()}}});
  if (crl.inner_algorithm.id != crl.signature.algorithm().id) return Outcome::failed(code::algorithms_differ);
  return crl.signature.verify(issuer.key);
}

}  // namespace hrss::pki
