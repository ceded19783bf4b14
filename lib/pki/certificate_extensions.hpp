#pragma once

#include <optional>
#include <string>
#include <vector>

#include "pki/name.hpp"

namespace hrss::pki {

/// RFC 5280 4.2.1.3; bit n is named bit n.
namespace key_usage {
inline constexpr unsigned digital_signature = 1U << 0;
inline constexpr unsigned non_repudiation = 1U << 1;
inline constexpr unsigned key_encipherment = 1U << 2;
inline constexpr unsigned data_encipherment = 1U << 3;
inline constexpr unsigned key_agreement = 1U << 4;
inline constexpr unsigned key_cert_sign = 1U << 5;
inline constexpr unsigned crl_sign = 1U << 6;

std::string names(unsigned bits);
}  // namespace key_usage

struct BasicConstraints {
  bool is_ca = false;
  std::optional<std::int64_t> path_length;
};

struct AuthorityKeyId {
  std::optional<Blob> key_id;
  std::optional<Blob> serial;
};

/// ReasonFlags (RFC 5280 4.2.1.13); bit n is named bit n, and bit 0 is unused.
inline constexpr unsigned all_reasons = 0x1FE;

struct DistributionPoint {
  std::vector<GeneralName> names;
  unsigned reasons = all_reasons;
  /// Empty unless another authority signs its CRL.
  std::vector<GeneralName> crl_issuer;
};

/// The decoded values of the extensions that we know.
struct CertificateExtensions {
  std::optional<unsigned> key_usage;
  std::optional<BasicConstraints> basic_constraints;
  std::optional<Blob> subject_key_id;
  std::optional<AuthorityKeyId> authority_key_id;
  std::vector<DistributionPoint> distribution_points;
  std::vector<std::string> ocsp_addresses;
  std::vector<std::string> issuer_addresses;
  std::vector<std::string> purposes;
  std::vector<std::string> policies;
};

void read_certificate_extension(der::Reader& reader, const std::string& id, CertificateExtensions& values);

/// These occur in CRLs as well.
AuthorityKeyId read_authority_key_id(der::Reader& reader);
unsigned read_reasons(der::Reader& reader, std::string_view name, der::Tag tag);
std::vector<GeneralName> read_distribution_point_name(der::Reader& reader);

}  // namespace hrss::pki
