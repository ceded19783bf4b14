#pragma once

#include "trust/store.hpp"

/// A store keeps every CRL, since any may be the last before some certificate expired. These tell which of them a
/// verification can leave unread without a change to its verdict.
namespace hrss::trust {

/// The same issuer, partition and kind, so that one is an edition of the other.
bool is_same_series(const pki::Crl& left, const pki::Crl& right);

/// Nothing unless `newer` can stand in for `older`. The caller has seen that one key signed both.
std::optional<Successor> succession(const pki::Crl& older, const pki::Crl& newer);

bool may_bear_on(const StoreEntry& crl, const pki::Certificate& certificate);

}  // namespace hrss::trust
