#pragma once

#include "pki/evidence_signers.hpp"

namespace hrss::pki {

/// Adds what a response says about the certificate, if anything.
void weigh_ocsp(const OcspResponse& response, const Certificate& certificate, const Certificate& issuer,
                EvidenceSigners& signers, StatusFindings& findings);

}  // namespace hrss::pki
