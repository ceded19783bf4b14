#pragma once

#include "verify/verifier.hpp"

/// The register of seals: what `list-seals` prints.
namespace hrss::issue {

/// `valid` only when every step of verify-seal has passed. One that was skipped makes it `unchecked`.
enum class SealStatus { valid, unchecked, not_yet_valid, expired, revoked, invalid, damaged };

struct ListedOwner {
  /// Nothing for a digest whose certificate was not given, and for a certificate that cannot be read.
  std::optional<CertificateSummary> certificate;
  /// In hex, where the seal lists it so.
  std::optional<std::string> digest;
};

/// The first to end of a seal, its maker's certificate and its owners'.
struct Ending {
  enum class Part { seal, owner, maker };

  Time time;
  Part part = Part::seal;
  /// The name in that certificate.
  std::string holder;
};

struct RegisteredSeal {
  std::string file;
  SealStatus status = SealStatus::damaged;
  /// Why it is not valid.
  std::optional<Message> reason;
  /// Null when it cannot be read, and then all below is empty.
  seal::SealPtr seal;
  std::vector<ListedOwner> owners;
  Ending ending;
  /// The file of a seal that takes over from this one.
  std::optional<std::string> renewed_by;
  Messages warnings;
  /// The maker's certificate has a path to an anchor.
  bool maker_is_trusted = false;

  /// Somebody will have to renew it.
  [[nodiscard]] bool is_in_use() const {
    return status != SealStatus::damaged && status != SealStatus::revoked && !renewed_by;
  }
};

struct Register {
  std::vector<RegisteredSeal> seals;
  /// What keeps it from being complete: damaged seals, and folders that are unreadable or hold none.
  Messages faults;
};

/// `paths` are seals, or folders of them. `owners` are certificates that seals may list by their SM3 digests.
Register read_register(const std::vector<std::string>& paths, const pki::Certificates& owners,
                       verify::Verifier& verifier);

}  // namespace hrss::issue
