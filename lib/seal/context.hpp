#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "pki/status.hpp"
#include "pki/trust.hpp"
#include "seal/seal_list.hpp"

namespace hrss::seal {

/// One value of --expect-signer or --expect-maker: any of its certificates matches.
struct ExpectedParty {
  std::string label;
  pki::Certificates certificates;
};

struct Expectations {
  std::vector<std::string> seal_ids;
  std::vector<ExpectedParty> signers;
  std::vector<ExpectedParty> makers;
  /// Of the signer.
  std::vector<std::string> credit_codes;

  [[nodiscard]] bool empty() const {
    return seal_ids.empty() && signers.empty() && makers.empty() && credit_codes.empty();
  }
};

struct Policy {
  pki::Requirement revocation = pki::Requirement::required;
  /// Unset: required under `hrss`, else optional.
  std::optional<pki::Requirement> seal_status;
  bool strict = false;
  bool require_time_stamp = false;
  /// In a signature without a seal, a weak algorithm is only a warning.
  bool allow_weak = false;
  /// Anchors were named, so a template check wants a path even if none of them could be read.
  bool require_path = false;
};

/// What the operator's own seal system said of a seal: revoked, nothing clear, or with neither, not revoked.
struct SealAnswer {
  Time given_at;
  std::optional<pki::Revoked> revoked;
  std::optional<Message> failure;
};

/// All that a verdict depends on besides the file itself. The verifier reads no file, clock or socket.
struct Context {
  pki::Trust trust;
  std::vector<SealListPtr> seal_lists;
  /// Why lists that were given by address could not be had.
  Messages seal_list_failures;
  /// By the seal's DER.
  std::map<std::string, SealAnswer, std::less<>> seal_answers;
  Policy policy;
  Expectations expectations;
  /// The time of verification.
  Time now;
};

}  // namespace hrss::seal
