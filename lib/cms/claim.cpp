#include "cms/claim.hpp"

#include <array>

#include "base/error.hpp"
#include "messages/paths.hpp"
#include "messages/signatures.hpp"
#include "messages/signed_data.hpp"
#include "messages/signer.hpp"
#include "pki/check_signed_data.hpp"
#include "seal/check_format.hpp"
#include "seal/check_time_stamp.hpp"

namespace hrss::cms {
namespace {

namespace step = seal::step;

std::optional<Message> weakness_of(const pki::Path& path) {
  for (std::size_t i = 0; i + 1 < path.size(); ++i) {
    const Outcome link = pki::check_issued_by(*path[i], *path[i + 1]);
    if (link.is_fault()) return Message(code::weak_on_path, {{"subject", path[i]->subject.text()}}, {*link.message()});
  }
  return std::nullopt;
}

/// Weak algorithms count on the path and in the evidence only where the step `algorithms` has one to report, or the
/// user allows them. Returns that one.
std::optional<Message> admit_weakness(const Claim& claim, Time time, seal::Context& context) {
  std::optional<Message> weakness = claim.weakness;
  if (!weakness && claim.signer && pki::Standing(claim.signer, time, context.trust).path().empty()) {
    context.trust.accepts_weak = true;
    weakness = weakness_of(pki::Standing(claim.signer, time, context.trust).path());
  }
  context.trust.accepts_weak = weakness || context.policy.allow_weak;
  return weakness;
}

Outcome check_algorithms(const Claim& claim, const std::optional<Message>& weakness, bool is_allowed) {
  if (!weakness) return claim.signer ? Outcome::passed() : Outcome::skipped(code::signer_certificate_missing);
  if (is_allowed) return Outcome::passed().warn({code::weak_algorithm_allowed, {}, {*weakness}});
  Message why = *weakness;
  why.causes.emplace_back(code::allow_weak_hint);
  return Outcome::indeterminate(why);
}

void cite_rfcs(Result& result) {
  static constexpr auto clauses =
      std::to_array<std::pair<std::string_view, std::string_view>>({{step::signature_format.id, "RFC 5652 5.1"},
                                                                    {step::signature.id, "RFC 5652 5.6"},
                                                                    {step::signer_cert.id, "RFC 5280 6.1"},
                                                                    {step::signing_time.id, "RFC 5652 11.3"},
                                                                    {step::signer_revocation.id, "RFC 5280 6.3"},
                                                                    {step::data_hash.id, "RFC 5652 5.4"},
                                                                    {step::algorithms.id, "NIST SP 800-131A"},
                                                                    {step::timestamp.id, "RFC 3161 Appendix A"}});
  for (Step& each : result.steps) {
    for (const auto& [id, clause] : clauses) {
      if (each.id == id) each.clause = clause;
    }
  }
}

/// A certificate that has run out since shows nothing of a signature that states no time.
bool is_about_dates(const Outcome& outcome) {
  return outcome.status() == Status::failed && (outcome.message()->code == code::signed_outside_validity ||
                                                outcome.message()->code == code::issuer_not_valid);
}

void choose_time(const Claim& claim, Time now, Result& result) {
  result.signed_at = claim.signed_at;
  if (result.signed_at || claim.is_national) return;
  result.is_undated = !claim.time_stamp.token;
  result.signed_at = claim.time_stamp.token ? claim.time_stamp.token->time : now;
}

seal::Judgement judge(const Claim& claim, seal::Context context) {
  seal::Judgement judgement{.signer = claim.signer};
  Result& result = judgement.result;
  result.profile = claim.is_national ? seal::profile_name(judgement.profile()) : "cms";
  result.is_time_stamp = claim.is_time_stamp;
  if (claim.signer) result.signer = pki::summarize(*claim.signer);
  choose_time(claim, context.now, result);
  for (const pki::Carried& each : claim.carried) each.add_to(context.trust);
  const auto weakness = admit_weakness(claim, result.signed_at.value_or(context.now), context);

  judgement.add(step::signature_format, seal::check_deviations(claim.deviations, context.policy.strict));
  judgement.add(step::signature, claim.signature);
  judgement.add(step::signer_in_seal, Outcome::skipped(code::no_seal));
  for (const seal::StepKind& kind : step::of_seal().subspan(1)) judgement.add(kind, Outcome::skipped(code::no_seal));
  const bool can_judge_signer = claim.signer && result.signed_at;
  const Outcome lacking = claim.signer ? Outcome::indeterminate(code::signing_time_absent)
                                       : Outcome::skipped(code::signer_certificate_missing);
  if (can_judge_signer) {
    seal::add_signer_steps(judgement, *result.signed_at, context);
  } else {
    for (const seal::StepKind& kind : {step::signer_cert, step::signing_time, step::signer_revocation})
      judgement.add(kind, lacking);
  }
  for (Step& each : result.steps) {
    if (result.is_undated && is_about_dates(each.outcome))
      each.outcome = Outcome::indeterminate({code::undated_and_out_of_date, {}, each.outcome.message()->causes});
    if (each.id == step::signing_time.id && result.is_undated)
      each.outcome.warn({code::judged_at_verification, {{"time", context.now}}});
    if (each.id == step::signer_cert.id && claim.is_time_stamp && claim.signer)
      each.outcome.also(seal::check_purpose(*claim.signer));
  }
  judgement.add(step::data_hash, claim.data_hash);
  judgement.add(step::algorithms, check_algorithms(claim, weakness, context.policy.allow_weak));
  if (can_judge_signer && !claim.is_time_stamp) {
    seal::add_time_stamp_step(judgement, claim.time_stamp, claim.signature_value, context);
  } else {
    judgement.add(step::timestamp, claim.is_time_stamp ? Outcome::skipped(code::is_a_time_stamp) : lacking);
  }
  if (!claim.is_national) cite_rfcs(result);
  return judgement;
}

}  // namespace

Claim::Claim(const document::Envelope& envelope)
    : deviations(envelope.deviations),
      signature(Outcome::indeterminate(code::signer_certificate_missing)),
      data_hash(Outcome::skipped(code::no_separate_digest)),
      signed_at(envelope.stated_time),
      is_national(envelope.is_national) {}

Outcome Claim::noting_weakness(Outcome checked) {
  if (checked.status() != Status::indeterminate || checked.message()->code != code::algorithm_weak) return checked;
  if (!weakness) weakness = checked.message();
  return Outcome::passed();
}

pki::CertificatePtr find_signer(const pki::SignedData& data, const pki::SignerInfo& signer,
                                const document::Envelope& envelope, const pki::Certificates& given) {
  pki::Trust others{.intermediates = given};
  if (envelope.carried) envelope.carried->add_to(others);
  return pki::find_signer(data, signer, others);
}

void add_time_stamp(Claim& claim, const std::optional<Blob>& own, const document::Envelope& envelope) {
  for (const Blob& der : own ? std::vector{*own} : envelope.time_stamps) {
    try {
      pki::TimeStamp token = der::parse(der, pki::read_time_stamp);
      const auto digest = crypto::find_digest(token.imprint_algorithm);
      if (!own && !(digest && equal(token.imprint, crypto::hash(*digest, claim.signature_value)))) continue;
      claim.carried.push_back(token.signed_data.carried);
      claim.time_stamp.token = std::move(token);
      return;
    } catch (const Malformed& damage) {
      if (own) claim.time_stamp.damage = damage.message();
    }
  }
}

seal::Case case_of(Claim claim) {
  return [claim = std::make_shared<const Claim>(std::move(claim))](const seal::Context& context) {
    return judge(*claim, context);
  };
}

}  // namespace hrss::cms
