#pragma once

#include "document/envelope.hpp"
#include "seal/verify.hpp"

namespace hrss::cms {

/// Signed data of PKCS#7, CMS or GB/T 35275: one case for each signer. Throws Malformed.
std::vector<seal::Case> read_signed_data(const document::Envelope& envelope);

}  // namespace hrss::cms
