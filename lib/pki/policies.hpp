#pragma once

#include "pki/path.hpp"

namespace hrss::pki {

/// The policy processing of RFC 5280 6.1, with any policy acceptable at the start. The anchor's constraints count too.
Outcome check_policies(const Path& path);

}  // namespace hrss::pki
