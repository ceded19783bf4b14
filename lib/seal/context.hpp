#pragma once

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

  [[nodiscard]] bool empty() const { return seal_ids.empty() && signers.empty() && makers.empty(); }
};

struct Policy {
  pki::Requirement revocation = pki::Requirement::required;
  /// Unset: required under `hrss`, else optional.
  std::optional<pki::Requirement> seal_status;
  bool strict = false;
  bool require_time_stamp = false;
};

/// All that a verdict depends on besides the file itself. The verifier reads no file, clock or socket.
struct Context {
  pki::Trust trust;
  std::vector<SealListPtr> seal_lists;
  Policy policy;
  Expectations expectations;
  /// The time of verification.
  Time now;
};

}  // namespace hrss::seal
