#pragma once

#include <cstdint>
#include <string>

namespace hrss::der {

/// The identifier octet (X.690 8.1.2). A number from 31 up is kept in the bits above it.
enum class Tag : std::uint32_t {
  boolean = 0x01,
  integer = 0x02,
  bit_string = 0x03,
  octet_string = 0x04,
  null = 0x05,
  oid = 0x06,
  enumerated = 0x0a,
  utf8_string = 0x0c,
  numeric_string = 0x12,
  printable_string = 0x13,
  teletex_string = 0x14,
  ia5_string = 0x16,
  utc_time = 0x17,
  generalized_time = 0x18,
  visible_string = 0x1a,
  general_string = 0x1b,
  universal_string = 0x1c,
  bmp_string = 0x1e,
  sequence = 0x30,
  set = 0x31,
};

inline constexpr std::uint32_t constructed_bit = 0x20;

constexpr bool is_constructed(Tag tag) { return (static_cast<std::uint32_t>(tag) & constructed_bit) != 0; }
constexpr Tag as_constructed(Tag tag) { return static_cast<Tag>(static_cast<std::uint32_t>(tag) | constructed_bit); }
constexpr Tag as_primitive(Tag tag) { return static_cast<Tag>(static_cast<std::uint32_t>(tag) & ~constructed_bit); }
/// [number] around other values.
constexpr Tag context(std::uint32_t number) { return static_cast<Tag>(0xa0 | number); }
/// [number] IMPLICIT on a primitive value.
constexpr Tag context_primitive(std::uint32_t number) { return as_primitive(context(number)); }

bool is_string(Tag tag);
bool is_time(Tag tag);
std::string tag_name(Tag tag);

}  // namespace hrss::der
