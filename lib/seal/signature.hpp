#pragma once

#include "pki/time_stamp.hpp"
#include "seal/seal.hpp"

namespace hrss::seal {

/// TBS_Sign: what the signer signs (GB/T 38540 7.1.2, HRSS signature 6).
struct ToSign {
  std::int64_t version = hrss_version;
  SealPtr seal;
  Time time;
  Bytes data_hash;
  std::string property_info;
  pki::Extensions extensions;
};

/// A token, or why the bytes in its place are none.
struct TimeStampField {
  std::optional<pki::TimeStamp> token;
  std::optional<Message> damage;
};

/// SES_Signature.
struct Signature {
  Blob der;
  ToSign to_sign;
  pki::CertificatePtr signer;
  pki::SignedBytes signature;
  TimeStampField time_stamp;
  /// Laid out as in GM/T 0031-2014.
  bool old_layout = false;
};

Signature read_signature(der::Reader& reader);
Parsed<Signature> parse_signature(const Blob& der);

}  // namespace hrss::seal
