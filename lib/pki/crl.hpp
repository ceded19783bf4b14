#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "pki/certificate.hpp"

namespace hrss::pki {

namespace crl_reason {
inline constexpr std::int64_t hold = 6;
/// A delta CRL lifts a hold with this reason: the entry is no revocation.
inline constexpr std::int64_t remove_from_crl = 8;
}  // namespace crl_reason

/// The serial numbers from -128 to -1. A longer negative one is taken for the positive number whose leading zero its
/// CA left out, as some do in one place and not in the other.
bool is_small_negative(ByteView serial);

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
  unsigned reasons = all_reasons;
  bool indirect = false;
  bool only_attribute_certificates = false;
};

/// RFC 5280 5.1.
struct Crl {
  struct Entry {
    /// Into `der`, without leading zeros.
    ByteView serial;
    Revocation revocation;
    bool is_small_negative = false;
  };
  /// A run of entries about another CA's certificates (RFC 5280 5.3.3), sorted by serial.
  struct ForeignEntries {
    std::vector<GeneralName> issuer;
    std::vector<Entry> entries;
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
  std::vector<ForeignEntries> foreign_entries;
  Extensions extensions;
  std::optional<AuthorityKeyId> authority_key_id;
  std::optional<Blob> number;
  /// Of a delta CRL: the number of the complete one that it starts from.
  std::optional<Blob> base_number;
  std::optional<CrlScope> scope;
  /// The first critical extension, of the CRL or of an entry, that we cannot act on.
  std::optional<std::string> unknown_critical;
  SignedBytes signature;

  [[nodiscard]] bool is_delta() const;
  /// What its entries say about the certificate, removals included.
  [[nodiscard]] std::vector<Revocation> find(const Certificate& certificate) const;
};

using CrlPtr = std::shared_ptr<const Crl>;

CrlPtr read_crl(der::Reader& reader);
CrlPtr parse_crl(const Blob& der);

/// The issuer signed it, with a key that may sign CRLs.
Outcome check_issued_by(const Crl& crl, const Certificate& issuer);

}  // namespace hrss::pki
