#include "pki/ocsp_status.hpp"

#include <algorithm>

#include "der/oids.hpp"
#include "messages/revocation.hpp"
#include "messages/signatures.hpp"
#include "pki/crl_status.hpp"
#include "pki/path.hpp"

namespace hrss::pki {
namespace {

/// RFC 6960 4.2.2.2. Only CRLs speak about a responder: it cannot vouch for itself.
Outcome check_responder(const CertificatePtr& responder, const Certificate& issuer, Time produced_at, Time time,
                        const Trust& trust) {
  if (!responder->has_purpose(oid::purpose_ocsp_signing)) {
    return Outcome::failed({code::ocsp_responder_not_delegated, {{"subject", responder->subject.text()}}});
  }
  Outcome outcome = check_valid_at(*responder, produced_at);
  outcome.also(check_signing_usage(*responder)).also(check_constraints({responder}));
  // A stolen key can write any producedAt, so a revocation up to the time in question counts too.
  StatusFindings findings(std::max(produced_at, time));
  weigh_crls(*responder, issuer, trust, findings);
  if (findings.is_revoked())
    outcome.also(Outcome::failed({code::ocsp_responder_revoked, {{"subject", responder->subject.text()}}}));
  return outcome;
}

Outcome check_authentic(const OcspResponse& response, const Certificate& issuer, Time time, const Trust& trust) {
  Outcome outcome = trust.admit(response.signature.verify(issuer.key));
  if (outcome.is_passed()) return outcome;
  if (outcome.status() == Status::failed && outcome.message()->code != code::empty_sm2_id)
    outcome = Outcome::failed(code::ocsp_signer_unknown);
  int attempts = 0;
  for (const Certificates* pool : {&response.certificates, &trust.intermediates}) {
    for (const CertificatePtr& responder : *pool) {
      if (!responder->issuer.matches(issuer.subject) || ++attempts > limits::path_attempts) continue;
      if (!trust.admit(response.signature.verify(responder->key)).is_passed() ||
          !trust.admit(check_issued_by(*responder, issuer)).is_passed())
        continue;
      outcome = check_responder(responder, issuer, response.produced_at, time, trust);
      if (outcome.is_passed()) return outcome;
    }
  }
  return outcome;
}

/// Why an authentic answer that names no earlier revocation still proves nothing.
std::optional<Message> gap_in(const OcspResponse& response, const OcspAnswer& answer, const Certificate& certificate,
                              Time time) {
  if (!answer.good && !answer.revocation)
    return Message(code::ocsp_certificate_unknown, {{"this_update", answer.this_update}});
  const Extension* unknown = find_unknown_critical(response.extensions, {oid::ocsp_nonce});
  if (unknown == nullptr) unknown = find_unknown_critical(answer.extensions, {oid::crl_reason, oid::invalidity_date});
  if (unknown != nullptr) {
    return Message(code::evidence_unknown_critical,
                   {{"this_update", answer.this_update}, {"extension", oid::describe(unknown->id)}});
  }
  return gap_in_time({std::max(answer.this_update, response.produced_at), answer.runs_out()}, certificate, time);
}

}  // namespace

void weigh_ocsp(const OcspResponse& response, const Certificate& certificate, const Certificate& issuer,
                const Trust& trust, StatusFindings& findings) {
  if (response.status != 0)
    return findings.add_gap({code::ocsp_not_successful, {{"status", ocsp_status_name(response.status)}}});
  std::optional<Outcome> authentic;
  for (const OcspAnswer& answer : response.answers) {
    if (!answer.is_about(certificate, issuer)) continue;
    if (!authentic) authentic = check_authentic(response, issuer, findings.time(), trust);
    if (!authentic->is_passed()) {
      return findings.add_gap(
          {code::ocsp_not_authentic, {{"produced_at", response.produced_at}}, {*authentic->message()}});
    }
    if (answer.revocation) {
      findings.add_revocation(
          {answer.revocation->time, reason_name(answer.revocation->reason), invalidity_date_in(answer.extensions)});
    }
    if (auto gap = gap_in(response, answer, certificate, findings.time())) {
      findings.add_gap(std::move(*gap));
    } else {
      findings.add_proof("OCSP " + format_time(answer.this_update));
    }
  }
}

}  // namespace hrss::pki
