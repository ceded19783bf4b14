#include "report/outcome.hpp"

#include <algorithm>
#include <array>

namespace hrss {
namespace {

void add_new(Facts& facts, const Facts& more) {
  for (const Fact& fact : more) {
    if (std::none_of(facts.begin(), facts.end(), [&](const Fact& known) { return known.name == fact.name; })) {
      facts.push_back(fact);
    }
  }
}

}  // namespace

std::string_view status_name(Status status) {
  return std::to_array<std::string_view>({"passed", "skipped", "indeterminate", "failed"})
      .at(static_cast<std::size_t>(status));
}

Outcome Outcome::passed(Facts evidence) {
  Outcome outcome(Status::passed, std::nullopt);
  outcome.evidence_ = std::move(evidence);
  return outcome;
}

Facts Outcome::evidence() const {
  Facts facts = message_ ? message_->facts : Facts{};
  add_new(facts, evidence_);
  return facts;
}

Outcome& Outcome::warn(Message warning) {
  warnings_.push_back(std::move(warning));
  return *this;
}

Outcome& Outcome::warn(const Messages& warnings) {
  append(warnings_, warnings);
  return *this;
}

Outcome& Outcome::note(const Facts& evidence) {
  add_new(evidence_, evidence);
  return *this;
}

Outcome& Outcome::also(const Outcome& other) {
  if (other.status_ > status_) {
    status_ = other.status_;
    message_ = other.message_;
  }
  return warn(other.warnings_).note(other.evidence_);
}

Outcome Outcome::without_evidence() const { return Outcome(status_, message_).warn(warnings_); }

Outcome Outcome::explained_by(Code code, Facts facts) const {
  Outcome explained = *this;
  if (message_) explained.message_ = Message(code, std::move(facts), {*message_});
  return explained;
}

}  // namespace hrss
