#pragma once

#include "pki/standing.hpp"
#include "seal/seal.hpp"

/// The steps that judge the signer.
namespace hrss::seal {

/// HRSS signature 8 c), GB/T 38540 7.3 c).
Outcome check_signer_in_seal(const Seal& seal, const pki::Certificate& signer);

/// HRSS signature 8 e), GB/T 38540 7.3 e). The certificate's own dates belong to the signing time.
Outcome check_signer_certificate(const pki::Certificate& signer, const pki::Standing& standing);

/// HRSS signature 8 f), GB/T 38540 7.3 f) 1).
Outcome check_signing_time(const pki::Certificate& signer, Time signed_at, Time now);

}  // namespace hrss::seal
