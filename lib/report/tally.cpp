#include "report/tally.hpp"

#include <algorithm>
#include <numeric>

#include "messages/batches.hpp"
#include "report/reason.hpp"

namespace hrss {

void Tally::add(const Report& report) {
  is_stamping_ = report.command == "stamp";
  is_dry_run_ = report.is_dry_run;
  if (const Step* reason = is_stamping_ && !first_refusal_ && !report.error ? reason_of(report) : nullptr)
    first_refusal_ = Message(code::same_cause, {{"file", report.file}}, {*reason->outcome.message()});
  if (report.error) {
    ++not_run_;
    ++by_reason_[code_name(report.error->code)];
    return;
  }
  missing_.add(report);
  const Verdict verdict = report.verdict();
  ++by_verdict_.at(static_cast<std::size_t>(verdict));
  if (std::ranges::count(report.notices, code::already_stamped, &Message::code) > 0) ++stamped_before_;
  if (const Step* step = reason_of(report))
    ++by_reason_[std::string(step->id) + ": " + code_name(step->outcome.message()->code)];
}

std::size_t Tally::files() const { return std::accumulate(by_verdict_.begin(), by_verdict_.end(), not_run_); }

Message Tally::totals() const {
  const std::size_t valid = count(Verdict::valid);
  if (is_dry_run_)
    return {code::batch_placed,
            {{"files", files()}, {"placed", valid}, {"refused", files() - valid}, {"ignored", ignored_}}};
  if (is_stamping_) {
    return {code::batch_stamped,
            {{"files", files()},
             {"stamped", valid - stamped_before_},
             {"before", stamped_before_},
             {"refused", files() - valid},
             {"ignored", ignored_}}};
  }
  return {code::batch_verified,
          {{"files", files()},
           {"valid", valid},
           {"invalid", count(Verdict::invalid)},
           {"indeterminate", count(Verdict::indeterminate)},
           {"not_run", not_run_},
           {"ignored", ignored_}}};
}

std::optional<Message> Tally::common_cause() const {
  return by_reason_.size() == 1 && by_reason_.begin()->second > 1 ? first_refusal_ : std::nullopt;
}

std::string Tally::reasons() const {
  constexpr std::size_t count_width = 9;
  std::vector<std::pair<std::string, std::size_t>> faults(by_reason_.begin(), by_reason_.end());
  std::ranges::stable_sort(faults, std::greater<>(), [](const auto& fault) { return fault.second; });
  std::string text;
  for (const auto& [fault, files] : faults) {
    const std::string number = std::to_string(files);
    text.append(count_width - std::min(count_width, number.size()), ' ').append(number).append("  ").append(fault) +=
        '\n';
  }
  return text;
}

}  // namespace hrss
