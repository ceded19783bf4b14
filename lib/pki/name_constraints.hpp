#pragma once

#include "pki/certificate.hpp"

namespace hrss::pki {

/// RFC 5280 4.2.1.10. True when the CA has none; false when they or the names cannot be read.
bool meets_name_constraints(const Certificate& certificate, const Certificate& ca);

}  // namespace hrss::pki
