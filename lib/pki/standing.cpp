#include "pki/standing.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "messages/paths.hpp"
#include "messages/revocation.hpp"
#include "pki/evidence_signers.hpp"
#include "pki/revocation.hpp"

namespace hrss::pki {
namespace {

Facts path_evidence(const Path& path) {
  Facts evidence{{"anchor", path.back()->subject.text()}, {"path_length", path.size()}};
  const auto& policies = path.front()->values.policies;
  if (!policies.empty()) evidence.emplace_back("policies", join(policies, " "));
  return evidence;
}

/// CAs are cross-certified and renewed, so one that began later shows only that its earlier certificate is missing.
std::optional<Message> issuer_begun_after(const Path& path, Time time) {
  for (std::size_t i = 1; i < path.size(); ++i) {
    if (path[i]->validity.start <= time) continue;
    return Message(code::issuer_began_later, {{"subject", path[i - 1]->subject.text()},
                                              {"issuer", path[i]->subject.text()},
                                              {"valid_from", path[i]->validity.start},
                                              {"time", time}});
  }
  return std::nullopt;
}

}  // namespace

Standing::Standing(Path path, Time time, EvidenceSigners& signers)
    : path_(std::move(path)), path_outcome_(check_constraints(path_)) {
  path_outcome_.also(check_issuers_valid_at(path_, time)).note(path_evidence(path_));
  signers.set_anchor(path_.back());
  for (std::size_t i = 0; i + 1 < path_.size(); ++i)
    statuses_.push_back(find_status(*path_[i], *path_[i + 1], time, signers));
}

Standing::Standing(const CertificatePtr& certificate, Time time, const Trust& trust, const Certificates& carried)
    : path_outcome_(Outcome::indeterminate(code::no_path)) {
  PathSearch search = find_paths(certificate, trust, carried);
  if (search.dead_end) path_outcome_ = Outcome::indeterminate(*search.dead_end);
  EvidenceSigners signers(trust, carried);
  for (Path& path : search.paths) {
    if (const auto later = issuer_begun_after(path, time)) {
      if (path_.empty()) path_outcome_ = Outcome::indeterminate(*later);
      continue;
    }
    Standing candidate(std::move(path), time, signers);
    if (path_.empty() || candidate.rank() < rank()) *this = std::move(candidate);
    if (rank() == 0) break;
  }
}

/// Lower is better. Revoked comes before unknown, so that a second path without evidence cannot hide a revocation.
int Standing::rank() const {
  const auto any = [&](auto test) { return std::any_of(statuses_.begin(), statuses_.end(), test); };
  const int by_path = path_outcome_.is_passed() ? 0 : (is_vouched_for() ? 3 : 6);
  if (any([](const StatusFindings& status) { return status.is_revoked(); })) return by_path + 1;
  if (any([](const StatusFindings& status) { return status.is_in_doubt(); })) return by_path + 1;
  return by_path + (any([](const StatusFindings& status) { return !status.is_good(); }) ? 2 : 0);
}

bool Standing::is_vouched_for() const {
  return !path_.empty() && (path_outcome_.is_passed() || check_constraints(path_).is_passed());
}

std::vector<StatusQuestion> Standing::questions() const {
  std::vector<StatusQuestion> questions;
  if (!is_vouched_for()) return questions;
  for (std::size_t i = 0; i < statuses_.size(); ++i) questions.push_back({path_[i], path_[i + 1], statuses_[i].time()});
  return questions;
}

Outcome Standing::revocation_outcome(Requirement own, Requirement issuers) const {
  if (path_.empty()) return Outcome::skipped(code::no_path);
  if (statuses_.empty()) return Outcome::skipped(code::certificate_is_anchor);
  Outcome outcome = Outcome::passed();
  for (std::size_t i = 0; i < statuses_.size(); ++i)
    outcome.also(judge_status(*path_[i], statuses_[i], i == 0 ? own : issuers));
  return outcome;
}

}  // namespace hrss::pki
