#pragma once

#include "seal/context.hpp"

namespace hrss::trust {

/// Adds what the store in that folder holds, and checks no signature. False when it is absent or empty.
bool add_store(const std::string& folder, seal::Context& context);

}  // namespace hrss::trust
