#pragma once

#include <memory>
#include <vector>

#include "pki/certificate_extensions.hpp"
#include "pki/extension.hpp"
#include "pki/signed_bytes.hpp"
#include "report/report.hpp"

namespace hrss::pki {

/// RFC 5280 4.1, read by our own parser: OpenSSL's refuses or misreads forms that Annex A and vendors use.
struct Certificate {
  Blob der;
  /// Of those bytes.
  Bytes sm3;
  /// 3 for v3.
  std::int64_t version = 1;
  Blob serial;
  Algorithm inner_algorithm;
  Name issuer;
  Period validity;
  Name subject;
  Algorithm key_algorithm;
  /// The content of subjectPublicKey.
  Blob key_bits;
  crypto::PublicKey key;
  Extensions extensions;
  CertificateExtensions values;
  SignedBytes signature;

  [[nodiscard]] bool is_self_issued() const { return subject.matches(issuer); }
  [[nodiscard]] bool is_ca() const { return values.basic_constraints && values.basic_constraints->is_ca; }
  /// True when there is no keyUsage, or it has one of the bits. An unreadable one allows nothing.
  [[nodiscard]] bool allows_any(unsigned usage) const;
  [[nodiscard]] bool has_purpose(std::string_view purpose) const;
  [[nodiscard]] std::vector<std::string> crl_addresses() const;
};

using CertificatePtr = std::shared_ptr<const Certificate>;
using Certificates = std::vector<CertificatePtr>;

CertificatePtr read_certificate(der::Reader& reader, std::string_view name);
CertificatePtr parse_certificate(const Blob& der);

/// The seal standards keep certificates in OCTET STRINGs. These are the DER bytes of the one just read, even if it
/// holds them as text.
Blob certificate_bytes_in(der::Reader& reader, const Blob& content);
CertificatePtr read_wrapped_certificate(der::Reader& reader, std::string_view name);

bool is_same(const Certificate& left, const Certificate& right);
bool contains(const Certificates& certificates, const Certificate& wanted);
bool same_serial(ByteView left, ByteView right);
/// The issuer's key made this certificate's signature.
Outcome check_issued_by(const Certificate& certificate, const Certificate& issuer);
/// digitalSignature or nonRepudiation; no keyUsage at all is a warning.
Outcome check_signing_usage(const Certificate& certificate);
Outcome check_valid_at(const Certificate& certificate, Time time);
const Extension* find_unknown_critical(const Certificate& certificate);

/// The value of one of the 1.2.156.2316 extensions, bare or out of its DER string.
std::optional<std::string> extension_text(const Certificate& certificate, std::string_view id);

CertificateSummary summarize(const Certificate& certificate);

}  // namespace hrss::pki
