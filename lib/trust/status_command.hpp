#pragma once

#include "seal/context.hpp"
#include "seal/seal.hpp"

namespace hrss::trust {

/// Asks the operator's own seal system (HRSS seal 8 c)) through a program, in the JSON of man/online.md. Throws
/// CannotRun when the program cannot be started; any other failure is an answer that proves nothing.
seal::SealAnswer ask_status_command(const std::string& program, const seal::Seal& seal,
                                    std::chrono::seconds time_limit);

}  // namespace hrss::trust
