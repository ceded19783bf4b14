#include "seal/reminders.hpp"

#include <algorithm>

#include "messages/register.hpp"
#include "messages/revocation.hpp"
#include "seal/check_seal.hpp"

namespace hrss::seal {
namespace {

Outcome& outcome_of(Judgement& judgement, const StepKind& kind) {
  return std::ranges::find(judgement.result.steps, kind.id, &Step::id)->outcome;
}

/// Of the maker's lists that run out before `limit`, when the last one does.
std::optional<Time> last_list_end(const Seal& seal, const Context& context, Time limit) {
  std::optional<Time> end;
  for (const SealListPtr& list : context.seal_lists) {
    const Time next_update = list->content.next_update;
    if (is_same_maker(*list->signer, *seal.maker) && next_update < limit)
      end = std::max(end.value_or(next_update), next_update);
  }
  return end;
}

bool is_asked_about(const Seal& seal, const Context& context) {
  return context.seal_answers.contains(as_text(seal.der));
}

void remind_of_seal_list(Outcome& status, const Seal& seal, const Context& context) {
  const Time tomorrow = context.now + std::chrono::days(1);
  const std::optional<Time> end = last_list_end(seal, context, tomorrow);
  if (!status.is_passed() || !end || is_asked_about(seal, context)) return;
  // A newer list may already be there, beside the one that runs out.
  const Status then = check_seal_status(seal, tomorrow, context).status();
  if (then == Status::indeterminate || then == Status::skipped)
    status.warn({code::seal_list_ends_soon, {{"next_update", *end}}, {code::seal_list_how_to_refresh}});
}

}  // namespace

void advise_on_seal_list(Judgement& judgement, const Context& context) {
  Outcome& status = outcome_of(judgement, step::seal_status);
  const Seal& seal = *judgement.seal;
  // A server or a program that failed to answer is no reason to start a list.
  if (status.status() != Status::indeterminate || !context.seal_list_failures.empty() || is_asked_about(seal, context))
    return;
  Message why = *status.message();
  if (!last_list_end(seal, context, Time::max())) {
    why.causes.emplace_back(code::seal_list_how_to_create);
  } else if (std::ranges::count(why.causes, code::evidence_stale, &Message::code) > 0) {
    why.causes.emplace_back(code::seal_list_how_to_refresh);
  }
  status = Outcome::indeterminate(std::move(why)).warn(status.warnings());
}

void remind_of_endings(Judgement& judgement, const Context& context) {
  const auto is_near = [&](Time end) { return context.now <= end && end <= context.now + std::chrono::days(30); };
  const auto remind_of = [&](const pki::Certificate& certificate, const StepKind& kind) {
    if (!is_near(certificate.validity.end)) return;
    outcome_of(judgement, kind)
        .warn({code::certificate_ends_soon,
               {{"subject", certificate.subject.text()}, {"valid_to", certificate.validity.end}}});
  };
  const Seal& seal = *judgement.seal;
  if (is_near(seal.info.validity.end))
    outcome_of(judgement, step::seal_validity).warn({code::seal_ends_soon, {{"valid_to", seal.info.validity.end}}});
  remind_of(*seal.maker, step::maker_cert);
  remind_of(*judgement.signer, step::signer_cert);
  remind_of_seal_list(outcome_of(judgement, step::seal_status), seal, context);
}

}  // namespace hrss::seal
