#pragma once

#include <initializer_list>
#include <optional>
#include <string>

#include "base/bytes.hpp"
#include "base/message.hpp"
#include "der/tag.hpp"

/// The content octets of primitive values, decoded.
namespace hrss::der {

/// A value, and how its encoding departs from DER if it does.
template <class T>
struct Decoded {
  T value;
  std::optional<Code> deviation;
};

std::optional<std::int64_t> decode_integer(ByteView content);
bool is_minimal_integer(ByteView content);

/// In dotted form.
std::optional<std::string> decode_oid(ByteView content);
/// The OID where `peek` leads; empty when none is there.
std::string oid_at(ByteView bytes, std::initializer_list<int> positions);
std::optional<Bytes> encode_oid(std::string_view dotted);

/// As UTF-8, without the NULs that some vendors pad names with.
Decoded<std::string> decode_string(Tag tag, ByteView content);

std::optional<Decoded<Time>> decode_time(Tag tag, ByteView content);

/// An extension value that standards give as text: some write the bare bytes, others a DER string around them.
ByteView unwrap_string(ByteView value);

}  // namespace hrss::der
