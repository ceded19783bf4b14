#include "pki/crl_status.hpp"

#include <algorithm>

#include "der/oids.hpp"
#include "messages/revocation.hpp"

namespace hrss::pki {
namespace {

/// RFC 5280 6.3.3 b) 2).
bool is_in_scope(const Certificate& certificate, const CrlScope& scope) {
  const bool is_ca = certificate.is_ca();
  if (scope.only_attribute_certificates || scope.only_some_reasons || (is_ca ? scope.only_users : scope.only_cas))
    return false;
  if (scope.names.empty() || share_a_name(scope.names, {general_name_of(certificate.issuer)})) return true;
  const auto& points = certificate.values.distribution_points;
  return std::any_of(points.begin(), points.end(), [&](const DistributionPoint& point) {
    return !point.restricted && share_a_name(point.names, scope.names);
  });
}

/// Why an authentic CRL that does not name the certificate still proves nothing.
std::optional<Message> gap_in(const Crl& crl, const Certificate& certificate, Time time) {
  const Fact issued{"this_update", crl.this_update};
  if (find_extension(crl.extensions, oid::delta_crl_indicator) != nullptr) return Message(code::crl_is_delta, {issued});
  if (crl.unknown_critical) {
    return Message(code::evidence_unknown_critical, {issued, {"extension", oid::describe(*crl.unknown_critical)}});
  }
  if (crl.scope && !is_in_scope(certificate, *crl.scope)) return Message(code::crl_other_partition, {issued});
  if (!crl.next_update) return Message(code::crl_without_next_update, {issued});
  return gap_in_time({crl.this_update, *crl.next_update}, certificate, time);
}

void weigh_crl(const Crl& crl, const Certificate& certificate, const Certificate& issuer, const Trust& trust,
               StatusFindings& findings) {
  const Outcome authentic = trust.admit(check_issued_by(crl, issuer));
  if (!authentic.is_passed()) {
    return findings.add_gap({code::crl_not_authentic, {{"this_update", crl.this_update}}, {*authentic.message()}});
  }
  if (const auto entry = crl.find(certificate.serial))
    findings.add_revocation({entry->time, reason_name(entry->reason), entry->invalid_from});
  if (auto gap = gap_in(crl, certificate, findings.time())) return findings.add_gap(std::move(*gap));
  findings.add_proof("CRL " + format_time(crl.this_update));
}

}  // namespace

void weigh_crls(const Certificate& certificate, const Certificate& issuer, const Trust& trust,
                StatusFindings& findings) {
  for (const CrlPtr& crl : trust.crls) {
    if (crl->issuer.matches(certificate.issuer)) weigh_crl(*crl, certificate, issuer, trust, findings);
  }
}

std::optional<Message> gap_in_time(Period evidence, const Certificate& certificate, Time time) {
  const Fact issued{"this_update", evidence.start};
  if (evidence.end < time) return Message(code::evidence_stale, {issued, {"next_update", evidence.end}});
  if (evidence.start > certificate.validity.end)
    return Message(code::evidence_after_expiry, {issued, {"valid_to", certificate.validity.end}});
  return std::nullopt;
}

}  // namespace hrss::pki
