#pragma once

#include "pki/evidence_signers.hpp"

namespace hrss::pki {

/// Adds what the issuer's CRLs say about the certificate.
void weigh_crls(const Certificate& certificate, const Certificate& issuer, EvidenceSigners& signers,
                StatusFindings& findings);

/// Whether it is a hold, stated at `stated_at`, that a later delta CRL lifted by `time`.
bool is_lifted_hold(const Revocation& revocation, Time stated_at, const Certificate& certificate,
                    const Certificate& issuer, Time time, EvidenceSigners& signers);

/// Why a CRL or an OCSP answer, issued and running out at these times, says nothing about `time`.
std::optional<Message> gap_in_time(Period evidence, const Certificate& certificate, Time time);

}  // namespace hrss::pki
