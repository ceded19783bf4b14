#include "report/reason.hpp"

#include <algorithm>

#include "messages/reports.hpp"
#include "report/answers.hpp"

namespace hrss {
namespace {

using Ids = std::initializer_list<std::string_view>;

enum class Weight { changed, unprotected, out_of_force, other_failure, unchecked, untrusted, without_evidence };

bool is_among(const Step& step, Ids ids) { return std::ranges::find(ids, step.id) != ids.end(); }

Weight weight_of(const Step& step) {
  const bool is_of_content = question_of(step.id) == Question::intact || is_among(step, {"format", "seal-signature"});
  const bool is_of_force = question_of(step.id) == Question::in_force || step.id == "revocation";
  if (step.outcome.status() == Status::failed) {
    if (is_of_content) return Weight::changed;
    return is_of_force ? Weight::out_of_force : Weight::other_failure;
  }
  if (is_among(step, {"format", "coverage"})) return Weight::unprotected;
  if (is_of_content) return Weight::unchecked;
  return is_of_force ? Weight::without_evidence : Weight::untrusted;
}

const Step* weightier(const Step* earlier, const Step* later) {
  return later != nullptr && (earlier == nullptr || weight_of(*later) < weight_of(*earlier)) ? later : earlier;
}

/// `stamp` has not all of them, but each result with a name has the first.
bool have_passed(const Result& result, Ids ids) {
  const auto is_open = [&](const Step& step) { return is_among(step, ids) && !step.outcome.is_passed(); };
  return result.verdict() != Verdict::invalid && result.find(*ids.begin()) != nullptr &&
         std::ranges::none_of(result.steps, is_open);
}

}  // namespace

const Step* reason_of(const Result& result) {
  const Step* reason = nullptr;
  for (const Step& step : result.steps) reason = weightier(reason, step.outcome.is_fault() ? &step : nullptr);
  return reason;
}

const Step* reason_of(const Report& report) {
  const Step* reason = nullptr;
  for (const Result& result : report.results) reason = weightier(reason, reason_of(result));
  return reason;
}

bool is_signer_vouched_for(const Result& result) {
  return have_passed(result, {"signer-cert", "signature", "algorithms"});
}

bool is_seal_vouched_for(const Result& result) { return have_passed(result, {"maker-cert", "seal-signature"}); }

std::string marked(const std::string& name, bool is_vouched_for) {
  return is_vouched_for ? name : Message(code::text_claimed_name, {{"name", name}}).text();
}

}  // namespace hrss
