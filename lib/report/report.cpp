#include "report/report.hpp"

#include <algorithm>
#include <array>

#include "messages/reports.hpp"

namespace hrss {

std::string_view verdict_name(Verdict verdict) {
  return std::to_array<std::string_view>({"valid", "indeterminate", "invalid"}).at(static_cast<std::size_t>(verdict));
}

Code verdict_word(Verdict verdict) {
  return std::array{code::word_valid, code::word_indeterminate, code::word_invalid}.at(
      static_cast<std::size_t>(verdict));
}

Code status_word(Status status) {
  return std::array{code::word_passed, code::word_skipped, code::word_indeterminate, code::word_failed}.at(
      static_cast<std::size_t>(status));
}

Verdict Result::verdict() const {
  if (first_failure() != nullptr) return Verdict::invalid;
  return first_fault() != nullptr || steps.empty() ? Verdict::indeterminate : Verdict::valid;
}

const Step* Result::first_fault() const {
  const auto worst = std::max_element(
      steps.begin(), steps.end(), [](const Step& a, const Step& b) { return a.outcome.status() < b.outcome.status(); });
  return worst != steps.end() && worst->outcome.is_fault() ? &*worst : nullptr;
}

const Step* Result::first_failure() const {
  const Step* fault = first_fault();
  return fault != nullptr && fault->outcome.status() == Status::failed ? fault : nullptr;
}

bool Result::is_signing_time_proven() const {
  if (is_time_stamp) return verdict() == Verdict::valid;
  return signed_at && time_stamp && time_stamp->holds && time_stamp->time <= *signed_at + clock_tolerance;
}

const Step* Result::find(std::string_view step_id) const {
  for (const Step& step : steps) {
    if (step.id == step_id) return &step;
  }
  return nullptr;
}

Verdict Report::verdict() const {
  Verdict worst = results.empty() ? Verdict::indeterminate : Verdict::valid;
  for (const Result& result : results) worst = std::max(worst, result.verdict());
  return worst;
}

}  // namespace hrss
