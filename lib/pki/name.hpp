#pragma once

#include <optional>
#include <string>
#include <vector>

#include "der/reader.hpp"

namespace hrss::pki {

struct Attribute {
  std::string type;
  /// UTF-8; `#` and hex for a value that is not text.
  std::string value;
  der::Tag tag = der::Tag::utf8_string;
};

/// A distinguished name (RFC 5280 4.1.2.4).
struct Name {
  Blob der;
  /// In the order of the encoding.
  std::vector<Attribute> attributes;
  /// Equal for names that match by RFC 5280 7.1: string type, ASCII case and repeated spaces do not count.
  std::string match_key;

  [[nodiscard]] bool matches(const Name& other) const { return match_key == other.match_key; }
  [[nodiscard]] std::optional<std::string> first(std::string_view type) const;
  /// `C=CN, O=…, CN=…`, in the order of the encoding.
  [[nodiscard]] std::string text() const;
};

Name read_name(der::Reader& reader, std::string_view field);
Bytes encode_name(const std::vector<Attribute>& attributes);
/// `CN` for commonName, and so on.
std::string attribute_label(std::string_view type);

/// One GeneralName (RFC 5280 4.2.1.6).
struct GeneralName {
  /// Empty unless it is a uniformResourceIdentifier.
  std::string uri;
  std::string match_key;
};

GeneralName general_name_of(const Name& name);
GeneralName read_general_name(der::Reader& reader);
std::vector<GeneralName> read_general_names(der::Reader& reader, der::Tag tag, std::string_view field);
/// nameRelativeToCRLIssuer (RFC 5280 4.2.1.13). It matches nothing until it is completed.
GeneralName read_relative_name(der::Reader& reader, der::Tag tag, std::string_view field);
/// The names, with `base` put before each relative one.
std::vector<GeneralName> completed(std::vector<GeneralName> names, const Name& base);
bool share_a_name(const std::vector<GeneralName>& left, const std::vector<GeneralName>& right);

}  // namespace hrss::pki
