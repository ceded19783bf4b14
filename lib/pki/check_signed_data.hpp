#pragma once

#include "pki/signed_data.hpp"
#include "pki/trust.hpp"

/// OpenSSL's CMS verification cannot take an SM2 user ID, so its checks are made here.
namespace hrss::pki {

/// Among the certificates that came with the data, then those of the caller. Null when it is in neither.
CertificatePtr find_signer(const SignedData& data, const SignerInfo& signer, const Trust& trust);

/// RFC 5652 5.6 and RFC 5035: the signature, and the attributes that tie it to the content and the certificate.
Outcome check_signer_info(const SignedData& data, const SignerInfo& signer, const Certificate& certificate,
                          const Blob& content);

/// Its two halves, for callers that report them as separate steps.
Outcome check_signer_signature(const SignedData& data, const SignerInfo& signer, const Certificate& certificate,
                               const Blob& content);
Outcome check_message_digest(const SignerInfo& signer, ByteView content);

/// `expected` is that digest of the bytes: passed, unless the algorithm is unsupported or weak. Else `mismatch`.
Outcome check_digest(const std::string& algorithm, ByteView expected, ByteView bytes, Code mismatch);

}  // namespace hrss::pki
