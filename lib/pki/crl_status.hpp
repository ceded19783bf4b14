#pragma once

#include "pki/status.hpp"
#include "pki/trust.hpp"

namespace hrss::pki {

/// Adds what the issuer's CRLs say about the certificate.
void weigh_crls(const Certificate& certificate, const Certificate& issuer, const Trust& trust,
                StatusFindings& findings);

/// Why a CRL or an OCSP answer, issued and running out at these times, says nothing about `time`.
std::optional<Message> gap_in_time(Period evidence, const Certificate& certificate, Time time);

}  // namespace hrss::pki
