#pragma once

#include "pki/certificate_extensions.hpp"
#include "pki/extension.hpp"
#include "pki/subject_key.hpp"

namespace hrss::pki {

/// A certificate request: PKCS#10 (RFC 2986), which GM/T 0092 follows.
struct CertificateRequest {
  Blob der;
  /// 1 for v1, the only one there is.
  std::int64_t version = 1;
  Name subject;
  SubjectKey subject_key;
  /// Those of its extensionRequest attribute (RFC 2985 5.4.2).
  Extensions extensions;
  CertificateExtensions values;
  /// By the subject's own key.
  SignedBytes signature;
};

CertificateRequest read_certificate_request(der::Reader& reader);
CertificateRequest parse_certificate_request(const Blob& der);

}  // namespace hrss::pki
