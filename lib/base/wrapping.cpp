#include "base/wrapping.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"

namespace hrss {
namespace {

struct Payload {
  std::string text;
  bool is_base64 = true;
};

std::string percent_decoded(std::string_view text) {
  std::string decoded;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const auto byte = text[at] == '%' && at + 2 < text.size() ? from_hex(text.substr(at + 1, 2)) : std::nullopt;
    decoded += byte ? static_cast<char>(byte->front()) : text[at];
    if (byte) at += 2;
  }
  return decoded;
}

/// Of the escapes of JSON, base64 can need only those for `/`, `=`, `+` and line ends.
std::string json_decoded(std::string_view text) {
  std::string decoded;
  for (std::size_t at = 1; at < text.size() && !(text[at] == '"' && at + 1 == text.size()); ++at) {
    const std::string_view escape = text[at] == '\\' ? text.substr(at + 1, 5) : "";
    const auto byte = escape.size() == 5 && escape.starts_with("u00") ? from_hex(escape.substr(3)) : std::nullopt;
    if (byte) {
      decoded += static_cast<char>(byte->front());
      at += escape.size();
    } else if (escape.starts_with('n') || escape.starts_with('r')) {
      ++at;
    } else if (!escape.starts_with('/')) {
      decoded += text[at];
    }
  }
  return decoded;
}

Payload payload_of(std::string_view text) {
  text = trim(text);
  Payload payload{text.starts_with('"') ? json_decoded(text) : std::string(text)};
  const std::size_t comma = to_lower(payload.text.substr(0, 5)) == "data:" ? payload.text.find(',') : std::string::npos;
  if (comma != std::string::npos) {
    payload.is_base64 = trim(to_lower(payload.text.substr(0, comma))).ends_with("base64");
    payload.text = percent_decoded(std::string_view(payload.text).substr(comma + 1));
  }
  if (payload.is_base64) {
    std::ranges::replace(payload.text, '-', '+');
    std::ranges::replace(payload.text, '_', '/');
  }
  return payload;
}

std::optional<Bytes> bytes_of(const Payload& payload) {
  return payload.is_base64 ? from_base64(payload.text) : to_bytes(as_bytes(payload.text));
}

}  // namespace

std::optional<Bytes> from_wrapped_text(std::string_view text) { return bytes_of(payload_of(text)); }

std::optional<Bytes> from_wrapped_head(ByteView head) {
  Payload payload = payload_of(with_plain_spaces(decode_text_file(as_text(head))));
  if (payload.is_base64) {
    // The cut may fall inside a group of four digits, or inside an escape.
    payload.text = without(payload.text, white_space);
    const std::size_t groups = payload.text.size() / 4;
    payload.text.resize(4 * (groups - std::min<std::size_t>(groups, 2)));
  }
  return payload.text.empty() ? std::nullopt : bytes_of(payload);
}

}  // namespace hrss
