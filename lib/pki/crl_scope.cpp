#include "pki/crl_scope.hpp"

#include <algorithm>

#include "der/oids.hpp"

namespace hrss::pki {
namespace {

bool is_issuer_of_point(const Crl& crl, const DistributionPoint& point, const Certificate& certificate) {
  if (point.crl_issuer.empty()) return crl.issuer.matches(certificate.issuer);
  return crl.scope && crl.scope->indirect && share_a_name(point.crl_issuer, {general_name_of(crl.issuer)});
}

bool is_less(ByteView left_number, ByteView right_number) {
  const ByteView left = without_leading_zeros(left_number);
  const ByteView right = without_leading_zeros(right_number);
  return left.size() != right.size() ? left.size() < right.size() : as_text(left) < as_text(right);
}

ByteView encoded_scope(const Crl& crl) {
  const Extension* scope = find_extension(crl.extensions, oid::issuing_distribution_point);
  return scope != nullptr ? scope->value.view() : ByteView{};
}

}  // namespace

bool speaks_for_issuer(const Crl& crl, const Certificate& certificate) {
  if (crl.issuer.matches(certificate.issuer)) return true;
  const auto& points = certificate.values.distribution_points;
  return crl.scope && std::any_of(points.begin(), points.end(), [&](const DistributionPoint& point) {
           return is_issuer_of_point(crl, point, certificate);
         });
}

unsigned reasons_covered(const Crl& crl, const Certificate& certificate) {
  if (!crl.scope) return all_reasons;
  const CrlScope& scope = *crl.scope;
  if (scope.only_attribute_certificates || (certificate.is_ca() ? scope.only_users : scope.only_cas)) return 0;
  const std::vector<GeneralName> names = completed(scope.names, crl.issuer);
  const auto is_among = [&](const std::vector<GeneralName>& others) {
    return names.empty() || share_a_name(names, others);
  };
  if (crl.issuer.matches(certificate.issuer) && is_among({general_name_of(certificate.issuer)})) return scope.reasons;
  unsigned reasons = 0;
  for (const DistributionPoint& point : certificate.values.distribution_points) {
    if (!is_issuer_of_point(crl, point, certificate)) continue;
    if (is_among(point.names.empty() ? point.crl_issuer : completed(point.names, crl.issuer))) reasons |= point.reasons;
  }
  return reasons & scope.reasons;
}

bool is_base_of(const Crl& base, const Crl& delta) {
  if (!base.number || !delta.number || !delta.base_number || base.is_delta() || base.unknown_critical) return false;
  return !is_less(*base.number, *delta.base_number) && is_less(*base.number, *delta.number) &&
         base.this_update <= delta.this_update && base.issuer.matches(delta.issuer) &&
         equal(encoded_scope(base), encoded_scope(delta));
}

}  // namespace hrss::pki
