#include "trust/crl_succession.hpp"

#include <algorithm>
#include <tuple>

#include "der/oids.hpp"

namespace hrss::trust {
namespace {

/// The index is read at each start. A CRL that drops more than this is simply always read.
constexpr std::size_t longest_dropped = 4'000;

/// The end of a serial number. Two that share it only make us read a CRL in vain.
std::string serial_mark(ByteView serial) {
  const ByteView digits = without_leading_zeros(serial);
  return to_hex(digits.last(std::min<std::size_t>(digits.size(), 2))) + ' ';
}

ByteView partition_of(const pki::Crl& crl) {
  const pki::Extension* scope = pki::find_extension(crl.extensions, oid::issuing_distribution_point);
  return scope != nullptr ? scope->value.view() : ByteView();
}

bool stands_alone(const pki::Crl& crl) {
  return !crl.is_delta() && !crl.unknown_critical && crl.next_update && crl.foreign_entries.empty();
}

auto content_of(const pki::Crl::Entry& entry) {
  const pki::Revocation& revocation = entry.revocation;
  return std::tuple(as_text(entry.serial), revocation.time, revocation.reason, revocation.invalid_from,
                    entry.is_small_negative);
}

}  // namespace

bool is_same_series(const pki::Crl& left, const pki::Crl& right) {
  return left.issuer.matches(right.issuer) && left.is_delta() == right.is_delta() &&
         equal(partition_of(left), partition_of(right));
}

std::optional<Successor> succession(const pki::Crl& older, const pki::Crl& newer) {
  if (!is_same_series(older, newer) || !stands_alone(older) || !stands_alone(newer) ||
      newer.this_update <= older.this_update || newer.next_update < older.next_update ||
      newer.inner_algorithm.id != older.inner_algorithm.id) {
    return std::nullopt;
  }
  std::vector<decltype(content_of({}))> kept(newer.entries.size());
  std::transform(newer.entries.begin(), newer.entries.end(), kept.begin(), content_of);
  std::sort(kept.begin(), kept.end());
  std::string dropped;
  for (const pki::Crl::Entry& entry : older.entries) {
    if (std::binary_search(kept.begin(), kept.end(), content_of(entry))) continue;
    dropped += serial_mark(entry.serial);
    if (entry.is_small_negative || dropped.size() > longest_dropped) return std::nullopt;
  }
  return Successor{fingerprint_of(newer.der), newer.this_update, dropped};
}

bool may_bear_on(const StoreEntry& crl, const pki::Certificate& certificate) {
  if (crl.is_indirect) return true;
  if (!crl.name.matches(certificate.issuer)) return false;
  if (!crl.successor) return true;
  const Time expiry = certificate.validity.end;
  return (crl.from <= expiry && expiry < crl.successor->issued) ||
         crl.successor->dropped.find(serial_mark(certificate.serial)) != std::string::npos;
}

}  // namespace hrss::trust
