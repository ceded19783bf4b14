#pragma once

#include "pki/content.hpp"
#include "seal/signature.hpp"

namespace hrss::seal {

/// The step `data-hash`: HRSS signature 8 g), GB/T 38540 7.3 g).
Outcome check_data_hash(const Signature& signature, pki::Content& content);

}  // namespace hrss::seal
