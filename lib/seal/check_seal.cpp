#include "seal/check_seal.hpp"

#include "der/oids.hpp"
#include "messages/paths.hpp"
#include "messages/revocation.hpp"
#include "messages/seal.hpp"
#include "messages/signatures.hpp"
#include "seal/typed_id.hpp"

namespace hrss::seal {
namespace {

/// Why an authentic list that does not name the seal still proves nothing.
std::optional<Message> gap_in(const SealList& list, const pki::Standing& standing, Time time) {
  const Time issued = list.content.this_update;
  Outcome fit = standing.path_outcome();
  fit.also(pki::check_valid_at(*list.signer, issued))
      .also(pki::check_signing_usage(*list.signer))
      .also(standing.revocation_outcome(pki::Requirement::optional));
  if (fit.is_fault()) return Message(code::seal_list_signer_unfit, {{"number", list.content.number}}, {*fit.message()});
  if (list.content.next_update < time) {
    return Message(code::evidence_stale, {{"this_update", issued}, {"next_update", list.content.next_update}});
  }
  return std::nullopt;
}

void weigh_list(const SealList& list, const Seal& seal, const Context& context, pki::StatusFindings& findings) {
  const Fact number{"number", list.content.number};
  const Outcome signed_by = check_signed_by(list.signature, *list.signer, seal.info.profile());
  if (!signed_by.is_passed())
    return findings.add_gap({code::seal_list_not_authentic, {number}, {*signed_by.message()}});
  const pki::Standing standing(list.signer, list.content.this_update, context.trust);
  if (!standing.is_vouched_for()) {
    return findings.add_gap({code::seal_list_not_authentic, {number}, {*standing.path_outcome().message()}});
  }
  for (auto [named, end] = list.by_id.equal_range(normalized_id(seal.info.id)); named != end; ++named)
    findings.add_revocation({named->second->revoked_at, named->second->reason.value_or("unspecified")});
  if (auto gap = gap_in(list, standing, findings.time())) return findings.add_gap(std::move(*gap));
  findings.add_proof("ESRL " + number.value + " " + format_time(list.content.this_update));
}

/// An answer of "good" speaks of the past and, like an OCSP answer without nextUpdate, of the next five minutes.
void weigh_answer(const SealAnswer& answer, pki::StatusFindings& findings) {
  const Time runs_out = answer.given_at + std::chrono::minutes(5);
  if (answer.failure) return findings.add_gap(*answer.failure);
  if (answer.revoked) findings.add_revocation(*answer.revoked);
  if (runs_out < findings.time())
    return findings.add_gap({code::evidence_stale, {{"this_update", answer.given_at}, {"next_update", runs_out}}});
  findings.add_proof("--status-command " + format_time(answer.given_at));
}

pki::StatusFindings find_seal_status(const Seal& seal, Time time, const Context& context) {
  pki::StatusFindings findings(time);
  bool any_by_maker = false;
  for (const SealListPtr& list : context.seal_lists) {
    if (!is_same_maker(*list->signer, *seal.maker)) continue;
    any_by_maker = true;
    weigh_list(*list, seal, context, findings);
  }
  if (!any_by_maker && !context.seal_lists.empty()) findings.add_gap(code::seal_list_other_maker);
  for (const Message& failure : context.seal_list_failures) findings.add_gap(failure);
  if (const auto answer = context.seal_answers.find(as_text(seal.der)); answer != context.seal_answers.end()) {
    weigh_answer(answer->second, findings);
  }
  return findings;
}

}  // namespace

Outcome check_signed_by(const pki::SignedBytes& signature, const pki::Certificate& signer, Profile profile) {
  const std::string& algorithm = signature.algorithm().id;
  if (profile == Profile::hrss && algorithm != oid::sm2_with_sm3) {
    return Outcome::failed({code::algorithm_not_allowed, {{"algorithm", oid::describe(algorithm)}}});
  }
  return signature.verify(signer.key);
}

Outcome check_seal_status(const Seal& seal, Time time, const Context& context) {
  const auto usual = seal.info.profile() == Profile::hrss ? pki::Requirement::required : pki::Requirement::optional;
  return find_seal_status(seal, time, context)
      .judge({code::seal_revoked, code::seal_revoked_later, code::seal_status_unknown, code::seal_status_not_checked},
             {{"id", seal.info.id}, {"maker", seal.maker->subject.text()}}, context.policy.seal_status.value_or(usual));
}

Outcome check_maker_certificate(const pki::Certificate& maker, const pki::Standing& standing, Time time,
                                bool excuse_dates) {
  Outcome outcome = standing.path_outcome();
  const Outcome dates = pki::check_valid_at(maker, time);
  if (excuse_dates && dates.is_fault()) {
    outcome.warn({code::maker_dates_excused, {}, {*dates.message()}});
  } else {
    outcome.also(dates);
  }
  return outcome.also(pki::check_signing_usage(maker));
}

Outcome check_seal_validity(const SealInfo& info, Time time) {
  const Facts facts{{"time", time}, {"valid_from", info.validity.start}, {"valid_to", info.validity.end}};
  if (info.validity.contains(time)) return Outcome::passed(facts);
  return Outcome::failed({time > info.validity.end ? code::seal_expired : code::seal_not_yet_valid, facts});
}

}  // namespace hrss::seal
