#include "der/tag.hpp"

#include <array>
#include <string_view>

namespace hrss::der {

bool is_string(Tag tag) {
  switch (tag) {
    case Tag::utf8_string:
    case Tag::numeric_string:
    case Tag::printable_string:
    case Tag::teletex_string:
    case Tag::ia5_string:
    case Tag::visible_string:
    case Tag::general_string:
    case Tag::universal_string:
    case Tag::bmp_string:
      return true;
    default:
      return false;
  }
}

bool is_time(Tag tag) { return tag == Tag::utc_time || tag == Tag::generalized_time; }

std::string tag_name(Tag tag) {
  // X.680 8.6, by tag number.
  static constexpr std::array<std::string_view, 31> universal{
      "end-of-contents",   "BOOLEAN",          "INTEGER",       "BIT STRING",     "OCTET STRING",    "NULL",
      "OBJECT IDENTIFIER", "ObjectDescriptor", "EXTERNAL",      "REAL",           "ENUMERATED",      "EMBEDDED PDV",
      "UTF8String",        "RELATIVE-OID",     "TIME",          "[UNIVERSAL 15]", "SEQUENCE",        "SET",
      "NumericString",     "PrintableString",  "TeletexString", "VideotexString", "IA5String",       "UTCTime",
      "GeneralizedTime",   "GraphicString",    "VisibleString", "GeneralString",  "UniversalString", "CHARACTER STRING",
      "BMPString"};
  static constexpr std::array<std::string_view, 4> classes{"[UNIVERSAL ", "[APPLICATION ", "[", "[PRIVATE "};
  const auto bits = static_cast<std::uint32_t>(tag);
  const std::uint32_t tag_class = bits >> 6 & 3;
  const std::uint32_t number = (bits & 0x1f) == 0x1f ? bits >> 8 : bits & 0x1f;
  if (tag_class == 0 && number < universal.size()) return std::string(universal.at(number));
  return std::string(classes.at(tag_class)) + std::to_string(number) + "]";
}

}  // namespace hrss::der
