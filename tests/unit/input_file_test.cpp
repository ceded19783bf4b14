#include "base/input_file.hpp"

#include <gtest/gtest.h>

#include "support/program.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

const std::string across_the_head = std::string(4090, 'a') + "0123456789";

void expect_its_ranges(InputFile& file) {
  std::string seen;
  const ByteSink collect = [&](ByteView piece) { seen += as_text(piece); };
  EXPECT_EQ(as_text(file.head()), across_the_head.substr(0, 4096));
  EXPECT_EQ(file.stream(4092, 6, collect), 6U);
  EXPECT_EQ(file.stream(4098, 10, collect), 2U);
  EXPECT_EQ(file.stream(InputFile::to_end, 10, collect), 0U);
  EXPECT_EQ(file.view().stream(4099, InputFile::to_end, collect), 1U);
  EXPECT_EQ(seen, "234567899");
  EXPECT_EQ(file.view().size(), 4100U);
  EXPECT_EQ(as_text(file.view().read(4097, 10)), "789");
  EXPECT_TRUE(file.view().read(InputFile::to_end, 10).empty());
  EXPECT_EQ(as_text(file.read_all(4100)), across_the_head);
  EXPECT_EQ(thrown_code([&] { file.read_all(4099); }), "limit-file-size");
}

TEST(InputFile, ReadsTheSameFromTheDiskAndFromMemory) {
  const Sandbox box;
  box.write("f", across_the_head);
  InputFile on_disk(box.path("f"));
  expect_its_ranges(on_disk);
  on_disk.take_in_if_small();
  box.must("echo other >f");
  InputFile moved = std::move(on_disk);
  expect_its_ranges(moved);
  InputFile in_memory("f", as_bytes(across_the_head));
  expect_its_ranges(in_memory);
}

TEST(InputFile, IsNotTakenInWhenItIsLargeOrHasChangedInSize) {
  const Sandbox box;
  for (const std::string change : {"head -c 300K /dev/zero >f", "echo more >>f", "truncate -s 3 f"}) {
    box.must("head -c 10 /dev/zero >f");
    InputFile before(box.path("f"));
    box.must(change);
    InputFile after(box.path("f"));
    before.take_in_if_small();
    after.take_in_if_small();
    EXPECT_FALSE(before.view().is_in_memory()) << change;
    EXPECT_EQ(after.view().is_in_memory(), !change.starts_with("head")) << change;
  }
}

}  // namespace
}  // namespace hrss::test
