#pragma once

#include "pki/standing.hpp"
#include "seal/context.hpp"
#include "seal/seal.hpp"

/// The steps that judge a seal at a time.
namespace hrss::seal {

/// A signature in a seal, a signature or a seal list. Under `hrss` only SM2 with SM3 passes (HRSS seal 5).
Outcome check_signed_by(const pki::SignedBytes& signature, const pki::Certificate& signer, Profile profile);

/// HRSS seal 8 c).
Outcome check_seal_status(const Seal& seal, Time time, const Context& context);

/// HRSS seal 8 d), GB/T 38540 6.3 c). `excuse_dates` is the exception of GB/T 38540 7.3 d) 2).
Outcome check_maker_certificate(const pki::Certificate& maker, const pki::Standing& standing, Time time,
                                bool excuse_dates);

/// HRSS seal 8 e), GB/T 38540 6.3 d).
Outcome check_seal_validity(const SealInfo& info, Time time);

}  // namespace hrss::seal
