#pragma once

#include "seal/signature.hpp"

/// The step `format`, for what has been parsed.
namespace hrss::seal {

/// HRSS seal 8 a), GB/T 38540 6.3 a).
Outcome check_format(const Seal& seal);

/// HRSS signature 8 a), GB/T 38540 7.3 a).
Outcome check_format(const Signature& signature);

/// HRSS seal 6.2.1: a credit code and three digits. A wrong check character is a warning.
Outcome check_hrss_seal_id(const std::string& id);

/// Each is a warning, or under `strict` a failure.
Outcome check_deviations(const Messages& deviations, bool strict);

}  // namespace hrss::seal
