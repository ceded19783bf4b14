#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "pki/certificate.hpp"

namespace hrss::pki {

struct Revocation {
  Time time;
  /// CRLReason (RFC 5280 5.3.1).
  std::optional<std::int64_t> reason;
  std::optional<Time> invalid_from;
};

std::string reason_name(std::optional<std::int64_t> reason);
/// RFC 5280 5.3.2, among the extensions of a CRL entry or an OCSP answer. Nothing if it cannot be read.
std::optional<Time> invalidity_date_in(const Extensions& extensions);

/// RFC 5280 5.2.5.
struct CrlScope {
  std::vector<GeneralName> names;
  bool only_users = false;
  bool only_cas = false;
  bool only_some_reasons = false;
  bool indirect = false;
  bool only_attribute_certificates = false;
};

/// RFC 5280 5.1.
struct Crl {
  struct Entry {
    /// Into `der`, without leading zeros.
    ByteView serial;
    Revocation revocation;
  };

  Blob der;
  /// 2 for v2.
  std::int64_t version = 1;
  Algorithm inner_algorithm;
  Name issuer;
  Time this_update;
  std::optional<Time> next_update;
  /// Those about the CRL issuer's own certificates, sorted by serial.
  std::vector<Entry> entries;
  Extensions extensions;
  std::optional<AuthorityKeyId> authority_key_id;
  std::optional<Blob> number;
  std::optional<CrlScope> scope;
  /// The first critical extension, of the CRL or of an entry, that we cannot act on.
  std::optional<std::string> unknown_critical;
  SignedBytes signature;

  /// The earliest revocation of that serial number.
  [[nodiscard]] std::optional<Revocation> find(ByteView serial) const;
};

using CrlPtr = std::shared_ptr<const Crl>;

CrlPtr read_crl(der::Reader& reader);
CrlPtr parse_crl(const Blob& der);

/// The issuer signed it, with a key that may sign CRLs.
Outcome check_issued_by(const Crl& crl, const Certificate& issuer);

}  // namespace hrss::pki
