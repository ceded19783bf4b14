#pragma once

#include <optional>
#include <string_view>

#include "base/bytes.hpp"

/// Bytes as web services return them.
namespace hrss {

/// Base64 in either alphabet, with or without padding and line breaks, bare or as a JSON string; or a `data:` URI
/// (RFC 2397). Nothing for any other text.
std::optional<Bytes> from_wrapped_text(std::string_view text);
/// The same of a text file's first bytes, which may end anywhere.
std::optional<Bytes> from_wrapped_head(ByteView head);

}  // namespace hrss
