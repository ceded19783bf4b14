#include "seal/check_time_stamp.hpp"

#include "der/oids.hpp"
#include "messages/format.hpp"
#include "messages/signed_data.hpp"
#include "messages/time_stamps.hpp"
#include "pki/check_signed_data.hpp"
#include "seal/check_seal.hpp"

namespace hrss::seal {
namespace {

/// Evidence that an option waives leaves its warning, and does not make the whole step skipped.
Outcome unless_waived(const Outcome& outcome) {
  return outcome.status() == Status::skipped ? Outcome::passed().warn(outcome.warnings()) : outcome;
}

Outcome check_certificate_at(Judgement& judgement, const pki::CertificatePtr& certificate, Time time,
                             const pki::Certificates& carried, const Context& context) {
  const pki::Standing standing = judgement.standing_of(certificate, time, context, carried);
  return Outcome(standing.path_outcome())
      .also(pki::check_valid_at(*certificate, time))
      .also(unless_waived(standing.revocation_outcome(context.policy.revocation)));
}

/// RFC 3161 2.3.
Outcome check_authority(Judgement& judgement, const pki::CertificatePtr& authority, const pki::TimeStamp& token,
                        const Context& context) {
  const Fact subject{"authority", authority->subject.text()};
  if (Outcome purpose = check_purpose(*authority); purpose.is_fault()) return purpose;
  return check_certificate_at(judgement, authority, token.time, token.signed_data.carried.certificates, context)
      .also(pki::check_signing_usage(*authority))
      .explained_by(code::time_stamp_authority_unproven, {subject});
}

/// A stolen maker's key can list any signer, so the maker is judged at genTime too. GB/T 38540 7.3 d) 2) excuses its
/// dates, and with them missing evidence, but never a revocation.
Outcome check_maker_at(Judgement& judgement, Time time, const Context& context) {
  const pki::CertificatePtr& maker = judgement.seal->maker;
  const bool excused =
      judgement.profile() != Profile::hrss && !context.policy.strict && !maker->validity.contains(time);
  const pki::Requirement revocation = context.policy.revocation;
  const pki::Standing standing = judgement.standing_of(maker, time, context);
  return check_maker_certificate(*maker, standing, time, excused)
      .also(unless_waived(standing.revocation_outcome(excused ? pki::Requirement::optional : revocation, revocation)));
}

Outcome check_not_ahead(Time time, Time now) {
  if (time <= now + clock_tolerance) return Outcome::passed();
  return Outcome::indeterminate({code::time_stamp_in_future, {{"gen_time", time}, {"verified_at", now}}});
}

/// GB/T 38540 7.3 h) 3) and 4): the signer chooses the signing time, so the checks must also hold at the authority's.
Outcome check_proven_time(Judgement& judgement, Time time, const Context& context) {
  const Time signed_at = *judgement.result.signed_at;
  // Other software takes the signing time from its own clock, and does not wait for the authority's.
  const bool is_close_enough = judgement.result.profile == "cms" && signed_at <= time + clock_tolerance;
  if (signed_at > time && !is_close_enough)
    return Outcome::failed({code::signed_after_time_stamp, {{"signed_at", signed_at}, {"gen_time", time}}});
  Outcome outcome = check_certificate_at(judgement, judgement.signer, time, judgement.carried, context);
  if (judgement.seal) {
    outcome.also(check_seal_validity(judgement.seal->info, time))
        .also(unless_waived(check_seal_status(*judgement.seal, time, context)))
        .also(check_maker_at(judgement, time, context));
  }
  return outcome.explained_by(code::not_good_at_time_stamp, {{"gen_time", time}});
}

Outcome check_time_stamp(Judgement& judgement, const pki::TimeStamp& token, ByteView signature_value,
                         const Context& context) {
  const pki::CertificatePtr authority =
      pki::find_signer(token.signed_data, token.signed_data.signers.front(), context.trust);
  judgement.result.time_stamp = TimeStampSummary{token.time, token.policy, to_hex(token.serial)};
  const auto admit = [&](Outcome checked) { return context.trust.admit(std::move(checked)); };
  Outcome outcome = admit(
      pki::check_digest(token.imprint_algorithm, token.imprint, signature_value, code::time_stamp_for_other_bytes));
  outcome.also(check_not_ahead(token.time, context.now));
  if (authority) {
    judgement.result.time_stamp->authority = pki::summarize(*authority);
    outcome.also(check_token(token, *authority, admit)).also(check_authority(judgement, authority, token, context));
  } else {
    outcome.also(Outcome::indeterminate(code::time_stamp_authority_missing));
  }
  outcome.also(check_proven_time(judgement, token.time, context));
  judgement.result.time_stamp->holds = outcome.is_passed();
  return outcome.without_evidence().note(
      {{"gen_time", token.time}, {"authority", authority ? authority->subject.text() : "-"}});
}

}  // namespace

Outcome check_token(const pki::TimeStamp& token, const pki::Certificate& authority,
                    const std::function<Outcome(Outcome)>& admit) {
  const pki::SignerInfo& signer = token.signed_data.signers.front();
  const Blob& content = *token.signed_data.content;
  Outcome outcome =
      admit((signer.has_attributes ? signer.signature : signer.signature.over(content)).verify(authority.key));
  outcome.also(pki::check_attributes(token.signed_data, signer, authority));
  if (signer.has_attributes) outcome.also(admit(pki::check_content(signer, content)));
  if (!signer.content_type) outcome.also(Outcome::failed({code::attribute_missing, {{"attribute", "contentType"}}}));
  if (signer.signing_certificates.empty())
    outcome.also(Outcome::failed({code::attribute_missing, {{"attribute", "signingCertificate"}}}));
  if (const pki::Extension* unknown = pki::find_unknown_critical(token.extensions, {})) {
    outcome.also(
        Outcome::indeterminate({code::unknown_critical_extension, {{"extension", oid::describe(unknown->id)}}}));
  }
  return outcome.explained_by(code::time_stamp_not_authentic);
}

Outcome check_purpose(const pki::Certificate& authority) {
  if (authority.has_purpose(oid::purpose_time_stamping)) return Outcome::passed();
  return Outcome::failed({code::not_a_time_stamp_authority, {{"authority", authority.subject.text()}}});
}

void add_time_stamp_step(Judgement& judgement, const TimeStampField& field, ByteView signature_value,
                         const Context& context) {
  if (field.token)
    return judgement.add(step::timestamp, check_time_stamp(judgement, *field.token, signature_value, context));
  if (field.damage)
    return judgement.add(step::timestamp, Outcome::failed({code::time_stamp_unreadable, {}, {*field.damage}}));
  judgement.add(step::timestamp, context.policy.require_time_stamp ? Outcome::failed(code::time_stamp_required)
                                                                   : Outcome::skipped(code::time_stamp_absent));
}

}  // namespace hrss::seal
