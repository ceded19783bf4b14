// Internal: which words a drawn seal bears.
#pragma once

#include <cstdint>
#include <string>

namespace hrss::picture {

namespace seal_type {
inline constexpr std::int64_t finance = 2;
inline constexpr std::int64_t invoice = 3;
inline constexpr std::int64_t contract = 4;
inline constexpr std::int64_t personal = 5;
}  // namespace seal_type

struct Inscription {
  std::string holder;
  std::string purpose;
  /// Such as （1）, which tells a holder's seals of one kind apart.
  std::string number;
};

/// Throws Refusal for an empty name.
Inscription inscription_of(std::string_view name, std::int64_t type);

}  // namespace hrss::picture
