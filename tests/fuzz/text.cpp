// The small parsers: picture headers, times, scopes, boxes, encodings, OIDs and entry names.
#include "base/text.hpp"

#include "base/box.hpp"
#include "base/unicode.hpp"
#include "der/values.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "lint/identifiers.hpp"
#include "ofd/entry_name.hpp"
#include "picture/picture.hpp"
#include "report/markup.hpp"
#include "seal/scope.hpp"

namespace hrss::test::fuzz {
namespace {

void read_picture(ByteView input) {
  const picture::Info info = picture::inspect(input);
  require(!info.registered_form || picture::type_of(input) == "PNG", "only a PNG has the registered form");
  require(picture::content_type_of(input).empty() == picture::type_of(input).empty(), "each type has a media type");
}

void read_values(std::string_view text) {
  if (const auto time = parse_time(text)) format_time(time->time);
  for (const der::Tag tag : {der::Tag::utc_time, der::Tag::generalized_time}) {
    if (const auto time = der::decode_time(tag, as_bytes(text))) format_compact_time(add_years(time->value, 20));
  }
  if (const auto box = parse_box(text)) require(parse_box(format_box(*box)).has_value(), "a box reads back");
  const seal::Ranges scope = seal::scope_of(text);
  require(seal::scope_of(seal::format_property_info(scope, {{"key", std::string(text)}})) == scope,
          "a scope reads back");
  if (const auto oid = der::encode_oid(text)) require(der::decode_oid(*oid).has_value(), "an OID reads back");
  der::decode_oid(as_bytes(text));
  if (const auto bytes = from_base64(text)) require(from_base64(to_base64(*bytes)) == bytes, "base64 reads back");
  from_hex(text);
}

void read_encodings(std::string_view text) {
  const std::string utf8 = to_utf8_leniently(text);
  require(is_utf8(utf8), "lenient decoding gives UTF-8");
  require(!has_control_characters(printable(utf8)), "printable text has no control characters");
  require(escape_markup(utf8).find('<') == std::string::npos, "escaped text has no tag");
  require(is_utf8(lint::masked(utf8, lint::Privacy::mask)), "masking keeps characters whole");
  require(is_utf8(der::decode_string(der::Tag::bmp_string, as_bytes(text)).value), "a BMPString gives UTF-8");
  to_code_points(with_plain_spaces(decode_text_file(text)));
}

void read_entry_name(std::string_view text) {
  const std::string name = zip::normal_name(text);
  require(zip::normal_name(name) == name, "a normal name stays as it is");
  require(!name.starts_with('/') && !name.starts_with("../"), "a name stays inside its package");
  ofd::folded_name(name);
  may_refuse([&] { ofd::resolve(ofd::folder_of(name), text); });
}

void run(ByteView input) {
  read_picture(input);
  read_values(as_text(input));
  read_encodings(as_text(input));
  read_entry_name(as_text(input));
}

std::vector<Bytes> seeds() {
  std::vector<Bytes> all{
      to_bytes(world().info.picture.data),
      hex("ffd8 ffe0 0010 4a46494600 0101 01 012c 012c 0000 ffe1 0036 457869660000 4d4d002a 00000008 0002 011a 0005"
          "00000001 00000026 011b 0005 00000001 00000026 00000000 00000258 00000002"
          "ffc0 000b 08 0162 01d8 01 011100 ffda 0002 00 ffd9"),
      hex("474946383961 0100 0100 000000 3b"),
      hex("424d 3a000000 00000000 36000000 28000000 28000000 e2ffffff 0100 0100 00000000 00000000"
          "e8030000 e8030000 00000000 00000000 00000000"),
      hex("fffe d676 e07a 3dd8 00de")};
  for (const char* text : {"<?xml version='1.0'?><s:svg width='4cm' height='72pt' viewBox='0 0 4,3'/>",
                           "2026-03-01T10:00:00.5+08:00", "260301020000Z", "scope=0+3,4+8;reason=a%20b", "1.5 -2 3e1 4",
                           "1.2.156.10197.1.501", "/Doc_0\\..\\Res/./\xcd\xbc.png. ", "99000019800101001X", "YQ=="}) {
    all.push_back(to_bytes(as_bytes(text)));
  }
  return all;
}

const Registration registration("text", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
