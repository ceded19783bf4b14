#pragma once

#include "seal/verify.hpp"

namespace hrss::stamp {

/// One message for each signature whose bytes no longer match. Whether a signer is trusted or in date is not asked,
/// so this needs no anchors and no network.
Messages broken_signatures(const std::vector<seal::Case>& cases, Time now);

/// Throws Refusal when the document is full or, unless that is allowed, broken. Returns the warnings.
Messages require_stampable(const std::vector<seal::Case>& cases, bool allow_broken, Time now);

}  // namespace hrss::stamp
