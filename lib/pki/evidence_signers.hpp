#pragma once

#include <functional>
#include <map>

#include "pki/path.hpp"
#include "pki/status.hpp"

namespace hrss::pki {

/// How far a CRL or an OCSP answer is to be believed.
struct Authenticity {
  /// Passed if it is believed in full.
  Outcome outcome;
  /// Its signer has a valid path but no known status: it can revoke, and cannot clear.
  bool only_revokes = false;
  /// A limit ended the search for its signer.
  bool is_undecided = false;

  [[nodiscard]] bool can_revoke() const { return outcome.is_passed() || only_revokes; }
};

/// Judges evidence that was not signed by the key that issued the certificate (RFC 5280 6.3.3 f). The signer's own
/// status takes evidence in turn, so one budget covers all that is asked of this object.
class EvidenceSigners {
 public:
  /// Evidence in the name of `authority`, made at `made_at`, and used for `time`.
  struct Claim {
    const Name& authority;
    Time made_at;
    Time time;
    /// Whether this certificate of the authority is fit for it, and its key is behind the signature.
    std::function<bool(const Certificate&)> is_signer;
  };

  /// Both must outlive it.
  EvidenceSigners(const Trust& trust, const Certificates& carried) : trust_(trust), carried_(carried) {}

  /// The anchor of the path in question. Without one, no other key is accepted.
  void set_anchor(CertificatePtr anchor) { anchor_ = std::move(anchor); }
  [[nodiscard]] const Trust& trust() const { return trust_; }

  /// Nothing if no certificate with a valid path to the anchor signed it. `enclosed` came with the evidence.
  std::optional<Authenticity> judge(const Claim& claim, const Certificates& enclosed = {});

 private:
  const std::vector<Path>* paths_of(const CertificatePtr& signer, const Certificates& enclosed);
  Authenticity judge_path(const Path& path, Time time);

  const Trust& trust_;
  const Certificates& carried_;
  CertificatePtr anchor_;
  /// Those that break no constraint; nothing if the search was cut short.
  std::map<CertificatePtr, std::optional<std::vector<Path>>> paths_;
  /// Signers whose status is being sought. None may vouch for itself, however indirectly.
  Certificates pending_;
  int path_attempts_ = 0;
  int status_attempts_ = 0;
};

}  // namespace hrss::pki
