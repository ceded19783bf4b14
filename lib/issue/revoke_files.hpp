#pragma once

#include "issue/revoke.hpp"
#include "keys/signing_key.hpp"
#include "report/report.hpp"

/// Keeping a maker's list of revoked seals.
namespace hrss::issue {

struct RevokeOptions {
  /// Its IDs and seals come from `targets`.
  RevocationRequest request;
  /// Each is an ID as typed, or the path of a seal.
  std::vector<std::string> targets;
  /// Each target is an ID, character for character, whatever it looks like.
  bool exact_ids = false;
  std::string list;
  bool list_must_exist = false;
  keys::KeyOptions maker;
};

/// Creates the list or replaces it by its successor. Runs on one list take turns.
Receipt update_seal_list(const RevokeOptions& options);

}  // namespace hrss::issue
