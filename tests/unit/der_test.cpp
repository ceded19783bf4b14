#include <gtest/gtest.h>

#include "base/error.hpp"
#include "base/text.hpp"
#include "der/armor.hpp"
#include "der/reader.hpp"
#include "der/values.hpp"
#include "der/writer.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

using der::Reader;
using der::Tag;

/// The deviations of any value, or the code of its damage.
std::string findings(const Bytes& bytes) {
  der::Notes notes;
  const std::string damage =
      thrown_code([&] { der::parse(Blob(bytes), notes, [](Reader& reader) { return reader.any(); }); });
  std::vector<std::string> codes;
  for (const Message& deviation : notes.deviations) codes.push_back(code_name(deviation.code));
  return damage == "none" ? join(codes, " ") : "damage: " + damage;
}

TEST(Writer, WritesTheShortestForms) {
  EXPECT_EQ(der::integer(0), hex("020100"));
  EXPECT_EQ(der::integer(128), hex("02020080"));
  EXPECT_EQ(der::large_integer(hex("00007f")), hex("02017f"));
  EXPECT_EQ(der::oid("1.2.156.10197.1.501"), hex("06082a811ccf55018375"));
  EXPECT_EQ(der::named_bits(0b11), hex("030206c0"));
  EXPECT_EQ(der::named_bits(0x100), hex("0303070080"));
  EXPECT_EQ(der::set_of({der::integer(2), der::integer(1)}), hex("3106 020101 020102"));
  EXPECT_EQ(to_hex(der::octet_string(Bytes(127))).substr(0, 4), "047f");
  EXPECT_EQ(to_hex(der::octet_string(Bytes(128))).substr(0, 6), "048180");
  EXPECT_EQ(to_hex(der::octet_string(Bytes(256))).substr(0, 8), "04820100");
}

TEST(Writer, SwitchesToGeneralizedTimeIn2050) {
  EXPECT_EQ(der::x509_time(at("2049-12-31T23:59:59Z")), der::text(Tag::utc_time, "491231235959Z"));
  EXPECT_EQ(der::x509_time(at("2050-01-01T00:00:00Z")), der::text(Tag::generalized_time, "20500101000000Z"));
}

TEST(Oid, RoundTripsLargeArcsAndRefusesLooseText) {
  for (const char* dotted : {"2.999.1", "0.0", "2.25.329800735698586629295641978511506172918"}) {
    EXPECT_EQ(der::decode_oid(der::encode_oid(dotted).value()), dotted);
  }
  for (const char* text : {"", "1", "3.1", "1.2.", "1..2", "1 2 3", "commonName", "1.02"})
    EXPECT_FALSE(der::encode_oid(text)) << text;
  EXPECT_FALSE(der::decode_oid(hex("2a8001")));
}

TEST(Reader, NotesEachDeviationFromDer) {
  EXPECT_EQ(findings(hex("3003 020101")), "");
  EXPECT_EQ(findings(hex("3080 3080 020101 0000 0000")), "indefinite-length indefinite-length");
  EXPECT_EQ(findings(hex("308103 020101")), "long-header");
  EXPECT_EQ(findings(hex("02020001")), "padded-integer");
  EXPECT_EQ(findings(hex("010101")), "boolean-form");
  EXPECT_EQ(findings(hex("0500 000000")), "trailing-padding");
  EXPECT_EQ(findings(hex("0c02 6100")), "string-with-nul");
  EXPECT_EQ(findings(hex("1301 40")), "string-alphabet");
  EXPECT_EQ(findings(hex("2406 040161 040162")), "constructed-string");
}

TEST(Reader, NamesEachKindOfDamage) {
  EXPECT_EQ(findings(hex("0405 0102")), "damage: truncated");
  EXPECT_EQ(findings(hex("3005 020101")), "damage: truncated");
  EXPECT_EQ(findings(hex("3005 020101 02")), "damage: input-ends");
  EXPECT_EQ(findings(hex("3080 020101")), "damage: end-of-contents-missing");
  EXPECT_EQ(findings(hex("0480 0000")), "damage: bad-header");
  EXPECT_EQ(findings(hex("0488 ffffffffffffffff 00")), "damage: truncated");
  EXPECT_EQ(findings(hex("0500 0102")), "damage: unexpected-bytes");
}

TEST(Reader, BoundsNesting) {
  Bytes nested = der::null();
  for (int depth = 0; depth < limits::asn1_depth; ++depth) nested = der::sequence({nested});
  EXPECT_EQ(findings(nested), "");
  EXPECT_EQ(findings(der::sequence({nested})), "damage: limit-asn1-depth");
}

TEST(Reader, BoundsNestingOfIndefiniteLengths) {
  std::string nested = "0500";
  for (int depth = 0; depth < limits::asn1_depth; ++depth) nested.insert(0, "3080").append("0000");
  EXPECT_EQ(findings(hex(nested)).find("damage"), std::string::npos);
  EXPECT_EQ(findings(hex("3080" + nested + "0000")), "damage: limit-asn1-depth");
}

TEST(Reader, NamesTheFieldAndOffset) {
  try {
    der::parse(Blob(hex("3007 020101 3002 0500")), [](Reader& reader) {
      return reader.sequence("outer", [](Reader& outer) {
        outer.integer("first");
        outer.sequence("inner", [](Reader& inner) { inner.integer("count"); });
      });
    });
    FAIL();
  } catch (const Malformed& damage) {
    EXPECT_STREQ(damage.what(), "outer.inner.count at offset 7 is NULL, where the schema has INTEGER.");
  }
}

TEST(Reader, JoinsStringSegments) {
  const Blob joined =
      der::parse(Blob(hex("2480 040161 2403 040162 0000")), [](Reader& reader) { return reader.octets("s"); });
  EXPECT_EQ(as_text(joined), "ab");
}

TEST(Times, ReadVendorsForms) {
  const auto read = [](Tag tag, std::string_view text) {
    const auto time = der::decode_time(tag, as_bytes(text));
    return time ? format_time(time->value) + (time->deviation ? ' ' + code_name(*time->deviation) : "") : "unreadable";
  };
  EXPECT_EQ(read(Tag::generalized_time, "20220629060625"), "2022-06-28T22:06:25Z time-without-zone");
  EXPECT_EQ(read(Tag::generalized_time, "220725214633Z"), "2022-07-25T21:46:33Z time-short-year");
  EXPECT_EQ(read(Tag::generalized_time, "20220725214633.120Z"), "2022-07-25T21:46:33Z time-fraction");
  EXPECT_EQ(read(Tag::generalized_time, "20220725214633+0800"), "2022-07-25T13:46:33Z time-form");
  EXPECT_EQ(read(Tag::utc_time, "500101000000Z"), "1950-01-01T00:00:00Z");
  EXPECT_EQ(read(Tag::utc_time, "4901010000Z"), "2049-01-01T00:00:00Z time-form");
  EXPECT_EQ(read(Tag::generalized_time, "20221325214633Z"), "unreadable");
}

std::string as_utf16(std::string_view ascii, bool big_endian) {
  std::string wide;
  for (const char c : ascii) wide += big_endian ? std::string{'\0', c} : std::string{c, '\0'};
  return wide;
}

TEST(Armor, GivesTheSameBytesHoweverTheyWereSaved) {
  const Bytes value = der::sequence({der::octet_string(Bytes(200, 0xfb))});
  const std::string pem = der::to_pem("SEAL", value);
  std::string crlf;
  for (const char c : pem) crlf += c == '\n' ? "\r\n" : std::string(1, c);
  for (const std::string& text :
       {std::string(as_text(value)), pem, crlf, "\uFEFF" + crlf, "Bag Attributes: 章\n" + pem + "bye",
        without(pem, "\n"), "\xff\xfe" + as_utf16(crlf, false), "\xfe\xff" + as_utf16(pem, true), as_utf16(pem, false),
        to_base64(value), "\uFEFF " + to_base64(value) + "\u00A0\r\n", to_hex(value), to_upper(to_hex(value)) + "\n"}) {
    const std::vector<Blob> values = der::split_bundle(blob(text));
    ASSERT_EQ(values.size(), 1U) << text;
    EXPECT_EQ(to_bytes(values[0]), value) << text;
  }
}

TEST(Armor, SplitsBundlesAndLeavesPemInsideBinaryAlone) {
  const Bytes value = der::sequence({der::octet_string(as_bytes(der::to_pem("X", Bytes(200))))});
  Bytes two = value;
  append(two, value);
  EXPECT_EQ(to_bytes(der::split_bundle(Blob(value)).at(0)), value);
  EXPECT_EQ(der::split_bundle(Blob(two)).size(), 2U);
  EXPECT_EQ(der::split_bundle(blob(der::to_pem("A", value) + der::to_pem("B", value))).size(), 2U);
  EXPECT_EQ(thrown_code([] { der::split_bundle(blob("-----BEGIN X-----\nMAA=\n")); }), "bad-pem");
}

}  // namespace
}  // namespace hrss::test
