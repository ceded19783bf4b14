#include "report/answers.hpp"

#include <algorithm>

#include "messages/revocation.hpp"
#include "messages/seal.hpp"
#include "messages/signed_data.hpp"
#include "messages/time_stamps.hpp"

namespace hrss {
namespace {

bool is_excuse(const Message& message) {
  return message.code == code::revocation_not_checked || message.code == code::seal_status_not_checked ||
         message.code == code::weak_algorithm_allowed;
}

/// Any other skipped step could not run.
bool does_not_apply(Code why) {
  return why == code::no_seal || why == code::time_stamp_absent || why == code::certificate_is_anchor ||
         why == code::is_a_time_stamp;
}

Answer answer_of(const Outcome& outcome) {
  if (outcome.is_fault()) return outcome.status() == Status::failed ? Answer::no : Answer::unknown;
  if (const auto& why = outcome.message(); why && !is_excuse(*why) && !does_not_apply(why->code))
    return Answer::unknown;
  return std::ranges::any_of(outcome.warnings(), is_excuse) ? Answer::waived : Answer::yes;
}

}  // namespace

bool has_answers(const Report& report) { return report.command == "verify-sig"; }

std::optional<Question> question_of(std::string_view step_id) {
  const auto is_among = [&](std::initializer_list<std::string_view> ids) {
    return std::ranges::find(ids, step_id) != ids.end();
  };
  if (is_among({"signature", "data-hash", "references", "coverage", "algorithms"})) return Question::intact;
  if (is_among({"signer-cert", "maker-cert", "seal-signature", "signer-in-seal", "expectations"}))
    return Question::trusted;
  if (is_among({"signing-time", "seal-validity", "seal-status", "maker-revocation", "signer-revocation", "timestamp"}))
    return Question::in_force;
  return std::nullopt;
}

Answer answer_to(Question question, const Result& result) {
  Answer answer = !result.steps.empty() && result.steps.front().outcome.is_passed() ? Answer::yes : Answer::unknown;
  for (const Step& step : result.steps) {
    const Answer own = answer_of(step.outcome);
    if (own > answer && question_of(step.id) == question) answer = own;
  }
  return answer;
}

Answer answer_to(Question question, const Report& report) {
  Answer answer = report.results.empty() ? Answer::unknown : Answer::yes;
  for (const Result& result : report.results) answer = std::max(answer, answer_to(question, result));
  return answer;
}

std::string_view question_name(Question question) {
  return std::to_array<std::string_view>({"intact", "trusted", "in_force"}).at(static_cast<std::size_t>(question));
}

std::string_view answer_name(Answer answer) {
  return std::to_array<std::string_view>({"yes", "waived", "unknown", "no"}).at(static_cast<std::size_t>(answer));
}

}  // namespace hrss
