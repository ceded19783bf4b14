#include "der/writer.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "der/values.hpp"
#include "messages/running.hpp"

namespace hrss::der {
namespace {

Bytes big_endian(std::uint64_t value) {
  Bytes bytes;
  for (int shift = 56; shift >= 0; shift -= 8) bytes.push_back(static_cast<std::uint8_t>(value >> shift));
  return to_bytes(without_leading_zeros(bytes));
}

Bytes prefixed(std::uint8_t first, ByteView rest) {
  Bytes bytes(rest.size() + 1, first);
  std::copy(rest.begin(), rest.end(), bytes.begin() + 1);
  return bytes;
}

Bytes unsigned_element(Tag tag, ByteView magnitude) {
  magnitude = without_leading_zeros(magnitude);
  return magnitude.empty() || magnitude[0] >= 0x80 ? element(tag, prefixed(0, magnitude)) : element(tag, magnitude);
}

Bytes length_octets(std::size_t length) {
  if (length < 0x80) return {static_cast<std::uint8_t>(length)};
  const Bytes digits = big_endian(length);
  return prefixed(static_cast<std::uint8_t>(0x80 | digits.size()), digits);
}

}  // namespace

Bytes element(Tag tag, ByteView content) {
  Bytes bytes = prefixed(static_cast<std::uint8_t>(tag), length_octets(content.size()));
  append(bytes, content);
  return bytes;
}

Bytes constructed(Tag tag, const std::vector<Bytes>& parts) {
  Bytes content;
  for (const Bytes& part : parts) append(content, part);
  return element(tag, content);
}

Bytes sequence(const std::vector<Bytes>& parts) { return constructed(Tag::sequence, parts); }

Bytes set_of(std::vector<Bytes> members) {
  std::sort(members.begin(), members.end(), [](const Bytes& a, const Bytes& b) { return as_text(a) < as_text(b); });
  return constructed(Tag::set, members);
}

Bytes boolean(bool value) { return element(Tag::boolean, Bytes(1, value ? 0xff : 0)); }

Bytes null() { return element(Tag::null, {}); }

Bytes integer(std::uint64_t value, Tag tag) { return unsigned_element(tag, big_endian(value)); }

Bytes large_integer(ByteView magnitude) { return unsigned_element(Tag::integer, magnitude); }

Bytes oid(std::string_view dotted) {
  const auto content = encode_oid(dotted);
  if (!content) throw CannotRun(code::bad_oid, {{"oid", dotted}});
  return element(Tag::oid, *content);
}

Bytes text(Tag tag, std::string_view value) { return element(tag, as_bytes(value)); }

Bytes octet_string(ByteView bytes) { return element(Tag::octet_string, bytes); }

Bytes bit_string(ByteView bytes) { return element(Tag::bit_string, prefixed(0, bytes)); }

Bytes named_bits(unsigned bits) {
  Bytes content{0};
  for (unsigned bit = 0; bits != 0; ++bit, bits >>= 1) {
    if (bit % 8 == 0) content.push_back(0);
    if ((bits & 1) != 0) content.back() |= static_cast<std::uint8_t>(0x80 >> bit % 8);
    content[0] = static_cast<std::uint8_t>(7 - bit % 8);
  }
  return element(Tag::bit_string, content);
}

Bytes generalized_time(Time time) { return text(Tag::generalized_time, format_compact_time(time)); }

Bytes x509_time(Time time) {
  const bool fits = year_of(time) >= 1950 && year_of(time) < 2050;
  return fits ? text(Tag::utc_time, format_compact_time(time).substr(2)) : generalized_time(time);
}

}  // namespace hrss::der
