#pragma once

#include "messages/code.hpp"

/// Revocation of certificates.
namespace hrss::code {

extern const Code certificate_revoked;
extern const Code certificate_revoked_later;
extern const Code invalid_before_revocation;
extern const Code revocation_unknown;
extern const Code revocation_not_checked;
extern const Code certificate_is_anchor;
extern const Code crl_address;
extern const Code ocsp_address;
extern const Code ocsp_not_successful;
extern const Code ocsp_not_authentic;
extern const Code ocsp_signer_unknown;
extern const Code ocsp_responder_not_delegated;
extern const Code ocsp_responder_revoked;
extern const Code ocsp_certificate_unknown;
extern const Code crl_not_authentic;
extern const Code crl_signer_unfit;
extern const Code evidence_signer_unproven;
extern const Code evidence_signer_revoked;
extern const Code crl_signer_missing;
extern const Code crl_is_delta;
extern const Code crl_other_partition;
extern const Code crl_without_next_update;
extern const Code evidence_unknown_critical;
extern const Code evidence_stale;
extern const Code evidence_after_expiry;

}  // namespace hrss::code
