#pragma once

#include "pki/signed_bytes.hpp"

namespace hrss::pki {

/// SubjectPublicKeyInfo (RFC 5280 4.1.2.7), of a certificate or a request for one.
struct SubjectKey {
  Algorithm algorithm;
  /// The content of subjectPublicKey.
  Blob bits;
  crypto::PublicKey key;
};

SubjectKey read_subject_key(der::Reader& reader, std::string_view name);

}  // namespace hrss::pki
