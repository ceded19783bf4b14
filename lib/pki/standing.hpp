#pragma once

#include "pki/path.hpp"
#include "pki/status.hpp"

namespace hrss::pki {

class EvidenceSigners;

/// Was this certificate, which has a path, revoked at this time?
struct StatusQuestion {
  CertificatePtr certificate;
  CertificatePtr issuer;
  Time time;
};

/// A certificate's best path at a time, and the status of each certificate on it. Its own dates and key usage are
/// left to the caller, because the steps that use a certificate differ in those.
class Standing {
 public:
  Standing(const CertificatePtr& certificate, Time time, const Trust& trust, const Certificates& carried = {});

  /// Empty when there is none.
  [[nodiscard]] const Path& path() const { return path_; }
  /// There is a path, and it breaks no constraint other than by its dates.
  [[nodiscard]] bool is_vouched_for() const;
  /// No path is indeterminate; one that breaks a constraint fails.
  [[nodiscard]] const Outcome& path_outcome() const { return path_outcome_; }

  /// No certificate below the anchor was revoked. `own` applies to the certificate itself, `issuers` to its CAs.
  [[nodiscard]] Outcome revocation_outcome(Requirement own, Requirement issuers) const;
  [[nodiscard]] Outcome revocation_outcome(Requirement all) const { return revocation_outcome(all, all); }

  /// One for each certificate below the anchor; none unless it is vouched for.
  [[nodiscard]] std::vector<StatusQuestion> questions() const;

 private:
  Standing(Path path, Time time, EvidenceSigners& signers);
  [[nodiscard]] int rank() const;

  Path path_;
  Outcome path_outcome_;
  /// One for each certificate of the path but the anchor.
  std::vector<StatusFindings> statuses_;
};

}  // namespace hrss::pki
