// Small archives that would cause much work. man/limits.md has the time that larger ones of each kind take.
#include "batch/archive.hpp"

namespace hrss::test {
namespace {

class Bombs : public Archive {
 protected:
  [[nodiscard]] static Bytes copies(int count, const std::string& ending, const Bytes& content) {
    std::vector<zip::Change> members;
    members.reserve(static_cast<std::size_t>(count));
    for (int i = 0; i < count; ++i) members.push_back({std::to_string(i) + ending, content, {}, content.empty()});
    return zip::zip_of(members);
  }

  /// With another number at that offset of the directory's last record.
  [[nodiscard]] static Bytes stating(Bytes zip, std::size_t offset, std::uint32_t number) {
    const std::size_t place = as_text(zip).rfind("PK\x01\x02") + offset;
    for (std::size_t i = 0; i < 4; ++i) zip.at(place + i) = static_cast<std::uint8_t>(number >> (8 * i));
    return zip;
  }

  /// Why the outermost archive, which has the last report, was not read to its end.
  [[nodiscard]] std::string refusal_of(ByteView archive) const {
    write("bomb.zip", archive);
    const test::Run done =
        run("set -o pipefail; ulimit -v 1048576; hrss-seal verify-sig bomb.zip" + at_fixed_time + "| tail -n 1");
    EXPECT_NE(done.exit_code, 0);
    for (const char* code : {"limit-archive-size", "limit-archive-depth", "limit-entries", "zip-ambiguous"}) {
      if (done.out.find(code) != std::string::npos) return code;
    }
    return done.out + done.err;
  }

  static constexpr std::size_t unpacked_size = 24;
  static constexpr std::size_t header_offset = 42;
  const std::string too_large = "limit-archive-size";
};

TEST_F(Bombs, MembersMayNotOverlap) {
  EXPECT_EQ(refusal_of(stating(copies(2, ".pdf", {1}), header_offset, 0)), "zip-ambiguous");
}

TEST_F(Bombs, ANestWithoutEndIsLeftEvenInBase64) {
  Bytes nest = copies(1, "", {});
  for (int depth = 0; depth < 8; ++depth) nest = copies(2, ".txt", to_bytes(as_bytes(to_base64(nest))));
  EXPECT_EQ(refusal_of(nest), "limit-archive-depth");
}

TEST_F(Bombs, TheMembersOfAllLevelsAreCountedTogether) {
  EXPECT_EQ(refusal_of(zip::zip_of({{"0", {}}, {"1.zip", copies(99'999, "", {})}})), "limit-entries");
}

TEST_F(Bombs, ASmallArchiveGivesFewReports) {
  const Bytes ten_thousand = copies(10, ".zip", copies(10, ".zip", copies(100, ".pdf", {})));
  EXPECT_EQ(refusal_of(ten_thousand), too_large);
  EXPECT_LT(std::stoi(run("hrss-seal verify-sig bomb.zip | wc -l").out), 1'200);
}

TEST_F(Bombs, ALongNameCountsForEachMemberBelowIt) {
  EXPECT_EQ(refusal_of(zip::zip_of({{std::string(60'000, 'a'), copies(20'000, "", {})}})), too_large);
}

TEST_F(Bombs, WhatADocumentUnpacksToCountsForItsArchive) {
  const Bytes document = stating(sealed_ofd(1), unpacked_size, 1U << 30);
  EXPECT_EQ(refusal_of(copies(2, ".ofd", document)), too_large);
  EXPECT_EQ(refusal_of(copies(2, ".txt", to_bytes(as_bytes(to_base64(document))))), too_large);
}

TEST_F(Bombs, ALargeTextIsNotDecoded) {
  must("(printf %%PDF-1.7; head -c 70M /dev/zero) | base64 -w0 | zip -q1 text.zip -");
  EXPECT_EQ(refusal_of(read("text.zip")), too_large);
}

TEST_F(Bombs, LookingIntoABlockOfBzip2CountsAsUnpackingIt) {
  must("head -c 1100K /dev/zero | zip -qZ bzip2 one.zip -");
  EXPECT_EQ(refusal_of(copies(100, ".zip", read("one.zip"))), too_large);
}

}  // namespace
}  // namespace hrss::test
