#include "pki/ocsp_status.hpp"

#include <algorithm>

#include "der/oids.hpp"
#include "messages/limits.hpp"
#include "messages/revocation.hpp"
#include "messages/signatures.hpp"
#include "pki/crl_status.hpp"
#include "pki/path.hpp"

namespace hrss::pki {
namespace {

/// RFC 6960 4.2.2.2. Only CRLs speak about a responder: it cannot vouch for itself.
Outcome check_responder(const CertificatePtr& responder, const Certificate& issuer, Time produced_at, Time time,
                        EvidenceSigners& signers) {
  if (!responder->has_purpose(oid::purpose_ocsp_signing)) {
    return Outcome::failed({code::ocsp_responder_not_delegated, {{"subject", responder->subject.text()}}});
  }
  Outcome outcome = check_valid_at(*responder, produced_at);
  outcome.also(check_signing_usage(*responder)).also(check_constraints({responder}));
  // A stolen key can write any producedAt, so a revocation up to the time in question counts too.
  StatusFindings findings(std::max(produced_at, time));
  weigh_crls(*responder, issuer, signers, findings);
  if (findings.is_in_doubt())
    outcome.also(Outcome::indeterminate({code::limit_path_work, {{"limit", limits::path_attempts}}}));
  if (findings.is_revoked())
    outcome.also(Outcome::failed({code::ocsp_responder_revoked, {{"subject", responder->subject.text()}}}));
  return outcome;
}

/// That key of the issuer signed it, or certified the responder that did.
Outcome check_signed_under(const OcspResponse& response, const Certificate& issuer, Time time,
                           EvidenceSigners& signers) {
  const Trust& trust = signers.trust();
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
      outcome = check_responder(responder, issuer, response.produced_at, time, signers);
      if (outcome.is_passed()) return outcome;
    }
  }
  return outcome;
}

Authenticity check_authentic(const OcspResponse& response, const Certificate& issuer, Time time,
                             EvidenceSigners& signers) {
  Authenticity own{check_signed_under(response, issuer, time, signers)};
  if (own.outcome.is_passed()) return own;
  const auto is_signer = [&](const Certificate& other) {
    if (equal(other.key_bits, issuer.key_bits)) return false;
    if (other.is_ca() && other.allows_any(key_usage::key_cert_sign))
      return check_signed_under(response, other, time, signers).is_passed();
    return other.allows_any(key_usage::crl_sign) &&
           signers.trust().admit(response.signature.verify(other.key)).is_passed();
  };
  return signers.judge({issuer.subject, response.produced_at, time, is_signer}, response.certificates).value_or(own);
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
                EvidenceSigners& signers, StatusFindings& findings) {
  if (response.status != 0)
    return findings.add_gap({code::ocsp_not_successful, {{"status", ocsp_status_name(response.status)}}});
  const Time time = findings.time();
  std::optional<Authenticity> authentic;
  for (const OcspAnswer& answer : response.answers) {
    if (!answer.is_about(certificate, issuer) ||
        is_small_negative(answer.serial) != is_small_negative(certificate.serial))
      continue;
    if (!authentic) authentic = check_authentic(response, issuer, time, signers);
    if (const auto& revocation = answer.revocation) {
      if (authentic->is_undecided && revocation->time <= time) findings.add_doubt(*authentic->outcome.message());
      if (authentic->can_revoke()) {
        if (is_lifted_hold(*revocation, answer.this_update, certificate, issuer, time, signers)) continue;
        findings.add_revocation(
            {revocation->time, reason_name(revocation->reason), invalidity_date_in(answer.extensions)});
      }
    }
    if (!authentic->outcome.is_passed()) {
      findings.add_gap(
          {code::ocsp_not_authentic, {{"produced_at", response.produced_at}}, {*authentic->outcome.message()}});
      continue;
    }
    if (auto gap = gap_in(response, answer, certificate, findings.time())) {
      findings.add_gap(std::move(*gap));
    } else {
      findings.add_proof("OCSP " + format_time(answer.this_update));
    }
  }
}

}  // namespace hrss::pki
