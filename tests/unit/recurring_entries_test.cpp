#include "zip/recurring_entries.hpp"

#include <gtest/gtest.h>

#include "ofd/package.hpp"
#include "support/ofd_files.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

/// RFC 1951 3.2.4: one last block that is not compressed.
Bytes packed(const std::string& text) {
  const auto size = static_cast<std::uint8_t>(text.size());
  Bytes block{1, size, 0, static_cast<std::uint8_t>(~size), 0xff};
  append(block, as_bytes(text));
  return block;
}

std::string content(const zip::Stated& stated, const Bytes& bytes) {
  const auto found = zip::find_recurring(stated, [&] { return bytes; });
  return found ? std::string(as_text(found->content)) : "-";
}

TEST(RecurringEntries, GoByAllPackedBytesAndNotByTheirChecksum) {
  // These two have one CRC-32.
  const std::string one = "cjfevhxg";
  const std::string other = "yhdeaini";
  const zip::Stated stated{0xa75f1d3d, 8, 13};
  EXPECT_EQ(content(stated, packed(one)), "-");
  for (const std::string& each : {one, one, other, one}) EXPECT_EQ(content(stated, packed(each)), each);
  EXPECT_EQ(content(stated, packed("damaged!")), "-");
  EXPECT_EQ(content(stated, {}), "-");
}

TEST(RecurringEntries, AnEntryWithTheSameChecksumDoesNotInheritADigest) {
  const std::string ending(500, 'x');
  for (const char* start : {"cjfevhxg", "cjfevhxg", "cjfevhxg", "yhdeaini", "yhdeaini", "cjfevhxg"}) {
    const std::string text = start + ending;
    const Bytes zip = zip_files({{"font", text}});
    ofd::Package package{FileView(zip)};
    for (const crypto::Digest method : {crypto::Digest::sm3, crypto::Digest::sha256})
      EXPECT_EQ(package.digest(package.entries().front(), method), crypto::hash(method, as_bytes(text))) << start;
  }
}

TEST(RecurringEntries, WhatIsNotAsStatedIsLeftToTheUsualReader) {
  constexpr std::uint32_t crc = 0xcbf43926;
  const Bytes digits = packed("123456789");
  Bytes longer = digits;
  longer.push_back(0);
  Bytes unfinished = digits;
  unfinished[0] = 0;
  const auto at_second_sight = [](const zip::Stated& stated, const Bytes& bytes) {
    content(stated, bytes);
    return content(stated, bytes);
  };
  EXPECT_EQ(at_second_sight({crc, 9, 14}, digits), "123456789");
  EXPECT_EQ(at_second_sight({crc, 9, 14}, unfinished), "-");
  EXPECT_EQ(at_second_sight({crc + 1, 9, 14}, digits), "-");
  EXPECT_EQ(at_second_sight({crc, 8, 14}, digits), "-");
  EXPECT_EQ(at_second_sight({crc, 10, 14}, digits), "-");
  EXPECT_EQ(at_second_sight({crc, 9, 15}, longer), "-");
}

}  // namespace
}  // namespace hrss::test
