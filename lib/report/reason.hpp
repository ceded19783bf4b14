#pragma once

#include "report/report.hpp"

namespace hrss {

/// The one fault that stands for a result or a file; null when it is valid. Changed or unprotected content comes first,
/// then what was revoked or out of date, then missing trust, and last missing evidence.
const Step* reason_of(const Result& result);
const Step* reason_of(const Report& report);

/// Whether a name is more than what the file says: its holder signed, an anchor vouches for the holder, and nothing was
/// shown to be wrong.
bool is_signer_vouched_for(const Result& result);
/// The same for the seal and its maker.
bool is_seal_vouched_for(const Result& result);
/// For people: with "(as the file says)" unless it is vouched for.
std::string marked(const std::string& name, bool is_vouched_for);

}  // namespace hrss
