#pragma once

#include <optional>
#include <string>
#include <vector>

#include "pki/carried.hpp"
#include "pki/certificate.hpp"

/// SignedData of RFC 5652 and of GB/T 35275, which differ only in their identifiers.
namespace hrss::pki {

/// The first ESSCertID of a signing-certificate attribute (RFC 5035).
struct CertificateHash {
  /// An OID; empty in version 1, which has no such field.
  std::string algorithm;
  Blob value;
};

struct SignerInfo {
  /// The signer is named by issuer and serial, or by key identifier.
  std::optional<Name> issuer;
  Blob serial_or_key_id;
  std::string digest_algorithm;
  bool has_attributes = false;
  std::optional<std::string> content_type;
  std::optional<Blob> message_digest;
  std::optional<Time> signing_time;
  std::vector<CertificateHash> signing_certificates;
  /// Over the signed attributes, if there are any.
  SignedBytes signature;
  /// The unsigned attribute of RFC 3161 Appendix A.
  std::optional<Blob> time_stamp;
  bool has_countersignature = false;
};

struct SignedData {
  std::string content_type;
  std::optional<Blob> content;
  /// Its certificates and CRLs, and those in its signers' attributes.
  Carried carried;
  std::vector<SignerInfo> signers;
};

/// Called right after eContent has been read, to look inside it.
using ContentVisitor = std::function<void(der::Reader&, const SignedData&)>;

/// From its ContentInfo.
SignedData read_signed_data(der::Reader& reader, std::string_view name, const ContentVisitor& visit = {});
SignedData parse_signed_data(const Blob& der);

}  // namespace hrss::pki
