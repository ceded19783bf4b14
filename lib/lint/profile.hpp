#pragma once

#include <optional>
#include <span>
#include <string_view>

#include "pki/certificate.hpp"

namespace hrss::lint {

/// A set of profiles.
using Profiles = unsigned;

inline constexpr Profiles seal_root = 1U << 0;
inline constexpr Profiles seal_owner = 1U << 1;
inline constexpr Profiles ca = 1U << 2;
inline constexpr Profiles org = 1U << 3;
inline constexpr Profiles person = 1U << 4;
inline constexpr Profiles device = 1U << 5;
inline constexpr Profiles cardholder = 1U << 6;
inline constexpr Profiles crl = 1U << 7;

inline constexpr Profiles annex_a = seal_root | seal_owner;
/// Tables 4 to 6 of LD/T 02.3.
inline constexpr Profiles subscribers = org | person | device;
inline constexpr Profiles ldt_end_entities = subscribers | cardholder;
inline constexpr Profiles ldt = ca | ldt_end_entities;
inline constexpr Profiles certificates = annex_a | ldt;

/// A template: the figures that the shared rules take from it.
struct Profile {
  Profiles bit;
  std::string_view name;
  /// Where its table stands.
  std::string_view clause;
  int longest_years = 0;
  std::size_t serial_digits = 0;
  /// The certificate type and document type of LD/T 02.3 table 2.
  std::string_view unique_id_codes;
};

std::span<const Profile> all_profiles();
const Profile* find_profile(std::string_view name);

struct Recognition {
  /// Null when the certificate fits none.
  const Profile* profile;
  Message reason;
};

/// By marks that only one template has, never by how few rules it breaks.
Recognition recognise(const pki::Certificate& certificate);

}  // namespace hrss::lint
