#pragma once

#include "pki/signed_data.hpp"
#include "pki/trust.hpp"

/// OpenSSL's CMS verification cannot take an SM2 user ID, so its checks are made here.
namespace hrss::pki {

/// Among the certificates that came with the data, then those of the caller. Null when it is in neither.
CertificatePtr find_signer(const SignedData& data, const SignerInfo& signer, const Trust& trust);

/// RFC 5652 5.6 and RFC 5035: the signed attributes name this content type and this certificate.
Outcome check_attributes(const SignedData& data, const SignerInfo& signer, const Certificate& certificate);
/// Nothing for one that we do not know. Some producers name the signature algorithm there.
std::optional<crypto::Digest> digest_of(const SignerInfo& signer);
/// The attribute messageDigest, against the content's digest by digest_of(), or against the content.
Outcome check_message_digest(const SignerInfo& signer, ByteView actual);
Outcome check_content(const SignerInfo& signer, ByteView content);

/// `expected` is that digest of the bytes: passed, unless the algorithm is unsupported or weak. Else `mismatch`.
Outcome check_digest(const std::string& algorithm, ByteView expected, ByteView bytes, Code mismatch);
Outcome compare_digests(crypto::Digest digest, ByteView expected, ByteView actual, Code mismatch);
Outcome unsupported(const std::string& algorithm);

}  // namespace hrss::pki
