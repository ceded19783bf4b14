#pragma once

#include "pki/status.hpp"
#include "pki/trust.hpp"

namespace hrss::pki {

class EvidenceSigners;

/// Weighs all the evidence about a certificate at a time.
StatusFindings find_status(const Certificate& certificate, const Certificate& issuer, Time time,
                           EvidenceSigners& signers);
/// The same without a path, so that only evidence under the issuer's own key counts.
StatusFindings find_status(const Certificate& certificate, const Certificate& issuer, Time time, const Trust& trust);

/// The findings as the outcome of a step.
Outcome judge_status(const Certificate& certificate, const StatusFindings& findings, Requirement requirement);

}  // namespace hrss::pki
