#include "pki/status.hpp"

#include "messages/revocation.hpp"

namespace hrss::pki {

void StatusFindings::add_revocation(const Revoked& revoked) {
  if (!earliest_ || revoked.time < earliest_->time) earliest_ = revoked;
  if (revoked.invalid_from && *revoked.invalid_from <= invalid_from_.value_or(time_))
    invalid_from_ = revoked.invalid_from;
}

bool StatusFindings::is_news(const Revoked& revoked) const {
  if (!earliest_ || revoked.time < earliest_->time) return true;
  return revoked.invalid_from && *revoked.invalid_from <= time_ && !invalid_from_;
}

void StatusFindings::add_proof(std::string source) {
  if (!source_) source_ = std::move(source);
}

void StatusFindings::add_gap(Message why) {
  // A folder may hold years of CRLs; a few reasons say enough.
  constexpr std::size_t most_gaps = 5;
  if (gaps_.size() == most_gaps) gaps_.erase(gaps_.begin());
  gaps_.push_back(std::move(why));
}

Outcome StatusFindings::judge(const StatusCodes& codes, Facts facts, Requirement requirement,
                              const Messages& advice) const {
  if (source_ && !earliest_ && !invalid_from_ && !doubt_) return Outcome::passed({{"source", *source_}});
  facts.emplace_back("time", time_);
  if (earliest_) facts.insert(facts.end(), {{"revoked_at", earliest_->time}, {"reason", earliest_->reason}});
  if (is_revoked()) return Outcome::failed({codes.revoked, facts});
  if (doubt_) return Outcome::indeterminate({codes.unknown, facts, {*doubt_}});

  Messages causes = gaps_;
  append(causes, advice);
  Outcome outcome = Outcome::indeterminate({codes.unknown, facts, causes});
  if (source_) {
    outcome = Outcome::passed({{"source", *source_}});
  } else if (requirement == Requirement::optional) {
    const Message unchecked(codes.not_checked, facts, causes);
    outcome = Outcome::skipped(unchecked).warn(unchecked);
  }
  if (earliest_) outcome.warn({codes.revoked_later, facts});
  // HRSS signature 8 f) 5) goes by the time of revocation, so an earlier invalidityDate cannot fail the step.
  if (invalid_from_) {
    facts.emplace_back("invalid_from", *invalid_from_);
    outcome.warn({code::invalid_before_revocation, facts});
  }
  return outcome;
}

}  // namespace hrss::pki
