#pragma once

#include "pki/status.hpp"
#include "pki/trust.hpp"

namespace hrss::pki {

/// Adds what a response says about the certificate, if anything.
void weigh_ocsp(const OcspResponse& response, const Certificate& certificate, const Certificate& issuer,
                const Trust& trust, StatusFindings& findings);

}  // namespace hrss::pki
