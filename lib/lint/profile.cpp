#include "lint/profile.hpp"

#include <array>

#include "base/text.hpp"
#include "der/oids.hpp"
#include "lint/identifiers.hpp"
#include "messages/templates.hpp"
#include "pki/credit_code.hpp"

namespace hrss::lint {
namespace {

constexpr auto profiles = std::to_array<Profile>({
    {seal_root, "seal-root", "HRSS seal A.1"},
    {seal_owner, "seal", "HRSS seal A.2"},
    {ca, "ca", "LD/T 02.3 7.1", 20},
    {org, "org", "LD/T 02.3 7.2", 5, 16, "1ZZ"},
    {person, "person", "LD/T 02.3 7.3", 5, 16, "2SF"},
    {device, "device", "LD/T 02.3 7.4", 5, 16, "3SB"},
    {cardholder, "cardholder", "LD/T 02.3 7.5", 10, 32},
    {crl, "crl", "LD/T 02.3 8.2"},
});

Recognition recognise_ca(const pki::Certificate& certificate) {
  const std::string organization = certificate.subject.first(oid::organization).value_or("");
  if (certificate.subject.first(oid::x500_unique_identifier) ||
      pki::leading_credit_code(organization) == organization) {
    return {find_profile("seal-root"), code::recognised_seal_root};
  }
  if (certificate.key.type() == crypto::KeyType::sm2 && certificate.subject.first(oid::country) == "CN")
    return {find_profile("ca"), code::recognised_ca};
  return {nullptr, code::profile_unknown};
}

}  // namespace

std::span<const Profile> all_profiles() { return profiles; }

const Profile* find_profile(std::string_view name) {
  for (const Profile& profile : profiles) {
    if (profile.name == name) return &profile;
  }
  return nullptr;
}

Recognition recognise(const pki::Certificate& certificate) {
  const auto has = [&](std::string_view id) { return pki::find_extension(certificate.extensions, id) != nullptr; };
  if (certificate.is_ca()) return recognise_ca(certificate);
  if (has(oid::social_security_number) || has(oid::card_number))
    return {find_profile("cardholder"), code::recognised_cardholder};
  const bool has_code = pki::leading_credit_code(certificate.subject.first(oid::organization).value_or("")).has_value();
  const bool has_seal_number = is_digits(certificate.subject.first(oid::common_name).value_or("").substr(0, 6));
  if (const auto unique_id = unique_id_of(certificate); unique_id && !(has_code && has_seal_number)) {
    for (const Profile& profile : profiles) {
      if (profile.unique_id_codes.starts_with(unique_id->certificate_type)) {
        return {&profile, {code::recognised_by_unique_id, {{"type", unique_id->certificate_type}}}};
      }
    }
  }
  if (has_code) return {find_profile("seal"), code::recognised_seal};
  return (certificate.values.key_usage.value_or(0) & pki::key_usage::key_cert_sign) != 0
             ? recognise_ca(certificate)
             : Recognition{nullptr, code::profile_unknown};
}

}  // namespace hrss::lint
