#pragma once

#include <vector>

#include "base/bytes.hpp"
#include "base/time.hpp"
#include "der/tag.hpp"

/// Strict DER. Each function returns a whole element, so calls nest like the schema; an empty part is an absent one.
namespace hrss::der {

Bytes element(Tag tag, ByteView content);
Bytes constructed(Tag tag, const std::vector<Bytes>& parts);
Bytes sequence(const std::vector<Bytes>& parts);
/// Sorts the members (X.690 11.6).
Bytes set_of(std::vector<Bytes> members);

Bytes boolean(bool value);
Bytes null();
Bytes integer(std::uint64_t value, Tag tag = Tag::integer);
/// From a big-endian magnitude.
Bytes large_integer(ByteView magnitude);
/// Throws CannotRun unless it is in dotted form.
Bytes oid(std::string_view dotted);
Bytes text(Tag tag, std::string_view value);
Bytes octet_string(ByteView bytes);
Bytes bit_string(ByteView bytes);
/// Bit n of `bits` is named bit n; trailing zero bits are dropped (X.690 11.2.2).
Bytes named_bits(unsigned bits);
Bytes generalized_time(Time time);
/// UTCTime through 2049, as certificates and CRLs have it (RFC 5280 4.1.2.5).
Bytes x509_time(Time time);

}  // namespace hrss::der
