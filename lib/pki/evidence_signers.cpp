#include "pki/evidence_signers.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/revocation.hpp"
#include "pki/revocation.hpp"

namespace hrss::pki {
namespace {

bool is_valid_at(const Path& path, Time time) {
  return std::all_of(path.begin(), path.end(),
                     [&](const CertificatePtr& each) { return each->validity.contains(time); });
}

}  // namespace

std::optional<Authenticity> EvidenceSigners::judge(const Claim& claim, const Certificates& enclosed) {
  if (!anchor_) return std::nullopt;
  std::optional<Authenticity> best;
  bool is_cut_short = false;
  for (const Certificates* pool : {&trust_.anchors, &trust_.intermediates, &carried_, &enclosed}) {
    for (const CertificatePtr& signer : *pool) {
      if (!signer->subject.matches(claim.authority)) continue;
      // The path comes first: it is found once, and spares a signature check for each stranger and piece of evidence.
      const std::vector<Path>* paths = paths_of(signer, enclosed);
      if (paths == nullptr) {
        is_cut_short = true;
        continue;
      }
      for (const Path& path : *paths) {
        if (!is_same(*path.back(), *anchor_) || !is_valid_at(path, claim.made_at)) continue;
        if (!claim.is_signer(*signer)) break;
        // A stolen key can write any date, so a revocation up to the time in question counts too.
        Authenticity found = judge_path(path, std::max(claim.made_at, claim.time));
        if (found.outcome.is_passed()) return found;
        if (!best || found.only_revokes) best = std::move(found);
      }
    }
  }
  if (!is_cut_short || (best && best->only_revokes)) return best;
  return Authenticity{.outcome = Outcome::indeterminate({code::limit_path_work, {{"limit", limits::path_attempts}}}),
                      .is_undecided = true};
}

const std::vector<Path>* EvidenceSigners::paths_of(const CertificatePtr& signer, const Certificates& enclosed) {
  auto known = paths_.find(signer);
  if (known == paths_.end()) {
    if (path_attempts_ >= limits::path_attempts) return nullptr;
    Certificates at_hand = carried_;
    at_hand.insert(at_hand.end(), enclosed.begin(), enclosed.end());
    PathSearch search = find_paths(signer, trust_, at_hand);
    path_attempts_ += std::max(search.attempts, 1);
    std::erase_if(search.paths, [](const Path& path) { return !check_constraints(path).is_passed(); });
    known = paths_.emplace(signer, std::nullopt).first;
    if (search.attempts < limits::path_attempts) known->second = std::move(search.paths);
  }
  return known->second ? &*known->second : nullptr;
}

Authenticity EvidenceSigners::judge_path(const Path& path, Time time) {
  const Certificate& signer = *path.front();
  const Facts facts{{"subject", signer.subject.text()}, {"serial", to_hex(signer.serial)}};
  bool is_good = false;
  bool is_revoked = false;
  if (!contains(pending_, signer) && status_attempts_ < limits::path_attempts) {
    is_good = true;
    pending_.push_back(path.front());
    for (std::size_t i = 0; i + 1 < path.size() && !is_revoked; ++i) {
      ++status_attempts_;
      const StatusFindings status = find_status(*path[i], *path[i + 1], time, *this);
      is_good = is_good && status.is_good();
      is_revoked = status.is_revoked();
    }
    pending_.pop_back();
  }
  if (is_good) return {Outcome::passed()};
  if (is_revoked) return {Outcome::failed({code::evidence_signer_revoked, facts})};
  return {.outcome = Outcome::indeterminate({code::evidence_signer_unproven, facts}), .only_revokes = true};
}

}  // namespace hrss::pki
