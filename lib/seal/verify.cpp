#include "seal/verify.hpp"

#include "messages/format.hpp"
#include "seal/check_expectations.hpp"
#include "seal/check_format.hpp"
#include "seal/check_seal.hpp"
#include "seal/check_signer.hpp"
#include "seal/check_time_stamp.hpp"
#include "seal/reminders.hpp"

namespace hrss::seal {
namespace {

Judgement about(const SealPtr& seal, const pki::CertificatePtr& signer) {
  Judgement judgement{{}, seal, signer};
  judgement.result.profile = profile_name(judgement.profile());
  judgement.result.seal = summarize(seal->info);
  judgement.result.maker = pki::summarize(*seal->maker);
  if (signer) judgement.result.signer = pki::summarize(*signer);
  return judgement;
}

void add_seal_steps(Judgement& judgement, Time time, const Context& context, bool excuse_maker_dates) {
  const Seal& seal = *judgement.seal;
  const pki::Standing maker = judgement.standing_of(seal.maker, time, context);
  const Outcome signed_by_maker = check_signed_by(seal.signature, *seal.maker, judgement.profile());
  judgement.seal_is_vouched_for = signed_by_maker.is_passed() && maker.is_vouched_for();
  for (const SealListPtr& list : context.seal_lists) {
    if (is_same_maker(*list->signer, *seal.maker) && !pki::is_same(*list->signer, *seal.maker)) {
      judgement.standing_of(list->signer, list->content.this_update, context);
    }
  }
  const pki::Requirement revocation = context.policy.revocation;
  const bool excused = excuse_maker_dates && !seal.maker->validity.contains(time);
  judgement.add(step::seal_signature, signed_by_maker);
  judgement.add(step::seal_status, check_seal_status(seal, time, context));
  judgement.add(step::maker_cert, check_maker_certificate(*seal.maker, maker, time, excused));
  judgement.add(step::maker_revocation,
                maker.revocation_outcome(excused ? pki::Requirement::optional : revocation, revocation));
  judgement.add(step::seal_validity, check_seal_validity(seal.info, time));
}

}  // namespace

void add_signer_steps(Judgement& judgement, Time time, const Context& context) {
  const pki::Standing signer = judgement.standing_of(judgement.signer, time, context, judgement.carried);
  judgement.add(step::signer_cert, check_signer_certificate(*judgement.signer, signer));
  judgement.add(step::signing_time, check_signing_time(*judgement.signer, time, context.now));
  judgement.add(step::signer_revocation, signer.revocation_outcome(context.policy.revocation));
}

pki::Standing Judgement::standing_of(const pki::CertificatePtr& certificate, Time time, const Context& context,
                                     const pki::Certificates& others) {
  pki::Standing standing(certificate, time, context.trust, others);
  for (pki::StatusQuestion& question : standing.questions()) questions.push_back(std::move(question));
  return standing;
}

Judgement verify_seal(const Parsed<SealPtr>& seal, const Context& context) {
  Judgement judgement = about(seal.value, nullptr);
  judgement.add(step::seal_format,
                check_format(*seal.value).also(check_deviations(seal.deviations, context.policy.strict)));
  add_seal_steps(judgement, context.now, context, false);
  advise_on_seal_list(judgement, context);
  return judgement;
}

Judgement verify_signature(const Parsed<Signature>& signature, const Outcome& data_hash, const Context& context) {
  const Signature& value = signature.value;
  const Time time = value.to_sign.time;
  Judgement judgement = about(value.to_sign.seal, value.signer);
  judgement.result.signed_at = time;
  judgement.add(step::signature_format,
                check_format(value).also(check_deviations(signature.deviations, context.policy.strict)));
  judgement.add(step::signature, check_signed_by(value.signature, *value.signer, judgement.profile()));
  judgement.add(step::signer_in_seal, check_signer_in_seal(*judgement.seal, *value.signer));
  add_seal_steps(judgement, time, context, judgement.profile() != Profile::hrss && !context.policy.strict);
  add_signer_steps(judgement, time, context);
  judgement.add(step::data_hash, data_hash);
  add_time_stamp_step(judgement, value.time_stamp, value.signature.value(), context);
  return judgement;
}

Judgement verify_before_signing(const Parsed<SealPtr>& seal, const pki::CertificatePtr& signer,
                                const Context& context) {
  Judgement judgement = about(seal.value, signer);
  Outcome format = check_format(*seal.value).also(check_deviations(seal.deviations, context.policy.strict));
  if (const std::int64_t version = seal.value->info.version; version != hrss_version && version != gbt_version) {
    format.also(Outcome::failed({code::version_not_written, {{"version", version}}}));
  }
  judgement.add(step::seal_format, format);
  judgement.add(step::signer_in_seal, check_signer_in_seal(*seal.value, *signer));
  add_seal_steps(judgement, context.now, context, false);
  add_signer_steps(judgement, context.now, context);
  advise_on_seal_list(judgement, context);
  remind_of_endings(judgement, context);
  return judgement;
}

Judgement stopped_at_format(std::span<const StepKind> steps, Outcome format) {
  Judgement judgement;
  judgement.add(steps.front(), std::move(format));
  for (const StepKind& kind : steps.subspan(1)) judgement.add(kind, Outcome::skipped(code::not_parsed));
  return judgement;
}

std::vector<Result> conclude(std::vector<Judgement> judgements, const Expectations& expectations) {
  if (!expectations.empty()) add_expectations(judgements, expectations);
  std::vector<Result> results;
  results.reserve(judgements.size());
  for (Judgement& judgement : judgements) results.push_back(std::move(judgement.result));
  return results;
}

}  // namespace hrss::seal
