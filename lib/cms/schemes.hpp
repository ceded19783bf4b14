#pragma once

#include "document/envelope.hpp"
#include "seal/verify.hpp"

/// Signatures without a seal. `given` are the user's certificates, among which a signer may be. Each throws Malformed
/// for damage, and Undecided for a structure that we do not know.
namespace hrss::cms {

/// Signed data of PKCS#7, CMS or GB/T 35275: one case for each signer.
std::vector<seal::Case> read_signed_data(const document::Envelope& envelope, const pki::Certificates& given);

/// A value alone: RSA in an OCTET STRING, as adbe.x509.rsa_sha1 has it, or SM2 by whichever certificate verifies it.
std::vector<seal::Case> read_bare_signature(const document::Envelope& envelope, const pki::Certificates& given);

/// An RFC 3161 token over the content (ISO 32000-2 12.8.5).
std::vector<seal::Case> read_document_time_stamp(const document::Envelope& envelope, const pki::Certificates& given);

}  // namespace hrss::cms
