#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/bytes.hpp"

/// ASN.1 as people save it: binary, PEM, bare base64 or hex, the text in UTF-8 or UTF-16.
namespace hrss::der {

struct Unarmored {
  /// The PEM label, if there was one.
  std::string label;
  Blob bytes;
};

/// One value for each PEM block, else one for the whole file. Throws Malformed for a damaged block.
std::vector<Unarmored> unarmor(const Blob& file);

/// The same, with values that simply follow one another told apart too.
std::vector<Blob> split_bundle(const Blob& file);

/// The seals or signatures of one file. Throws Malformed past the limit on results.
std::vector<Blob> split_results(const Blob& file);

/// The one value in a text form; nothing when the bytes are binary already, or are no such text.
std::optional<Blob> from_text_form(const Blob& bytes);
/// That value, else the bytes as they are.
inline Blob in_binary(const Blob& bytes) { return from_text_form(bytes).value_or(bytes); }

std::string to_pem(std::string_view label, ByteView bytes);

}  // namespace hrss::der
