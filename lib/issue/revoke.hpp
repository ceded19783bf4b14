#pragma once

#include "pki/identity.hpp"
#include "seal/seal.hpp"
#include "seal/seal_list.hpp"

namespace hrss::issue {

struct RevocationRequest {
  /// With neither IDs nor seals, an empty list is issued or one is refreshed.
  std::vector<std::string> ids;
  std::vector<seal::SealPtr> seals;
  /// Now, if not given.
  std::optional<Time> revoked_at;
  std::optional<std::string> reason;
  /// In 30 days, if not given.
  std::optional<Time> next_update;
  /// The maker's certificate was renewed under a new key of the same CA.
  bool ca_rekeyed = false;
};

/// There are no anchors here to tell two CAs of one name apart, but their key identifiers do.
bool has_other_ca_key(const pki::Certificate& earlier, const pki::Certificate& maker);

struct IssuedList {
  Bytes der;
  seal::ListContent content;
  Messages warnings;
};

/// The next list after `earlier`, which may be null. It keeps every entry. Throws Refusal when `earlier` or a seal is
/// not this maker's.
IssuedList revoke_seals(const RevocationRequest& request, const seal::SealList* earlier, const pki::Identity& maker,
                        Time now);

}  // namespace hrss::issue
