#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "pki/crl.hpp"

/// RFC 6960.
namespace hrss::pki {

/// SingleResponse.
struct OcspAnswer {
  std::string hash_algorithm;
  Blob issuer_name_hash;
  Blob issuer_key_hash;
  Blob serial;
  bool good = false;
  /// With neither this nor `good`, the responder does not know the certificate.
  std::optional<Revocation> revocation;
  Time this_update;
  std::optional<Time> next_update;
  Extensions extensions;

  [[nodiscard]] bool is_about(const Certificate& certificate, const Certificate& issuer) const;
  /// nextUpdate, or five minutes after thisUpdate.
  [[nodiscard]] Time runs_out() const;
};

struct OcspResponse {
  Blob der;
  /// OCSPResponseStatus. Unless it is 0, there is nothing else.
  std::int64_t status = 0;
  Time produced_at;
  std::vector<OcspAnswer> answers;
  Extensions extensions;
  SignedBytes signature;
  Certificates certificates;
};

using OcspResponsePtr = std::shared_ptr<const OcspResponse>;

OcspResponsePtr read_ocsp_response(der::Reader& reader);
OcspResponsePtr parse_ocsp_response(const Blob& der);
std::string ocsp_status_name(std::int64_t status);

/// CertID.
Bytes encode_certificate_id(const Certificate& certificate, const Certificate& issuer, crypto::Digest digest);
Bytes encode_ocsp_request(const Certificate& certificate, const Certificate& issuer, crypto::Digest digest,
                          ByteView nonce);

}  // namespace hrss::pki
