#include "support/office.hpp"

namespace hrss::test {
namespace {

class PhotoSeal : public Office {
 protected:
  /// Of a JPEG's headers alone: 400 x 300 pixels at 72 dpi, to be turned a quarter.
  [[nodiscard]] test::Run make(const std::string& options) const {
    using namespace std::string_literals;
    write("photo.jpg",
          "\xff\xd8\xff\xe0\0\x10JFIF\0\1\1\1\0\x48\0\x48\0\0"
          "\xff\xe1\0\x22"
          "Exif\0\0MM\0\x2a\0\0\0\x08\0\1\1\x12\0\3\0\0\0\1\0\6\0\0\0\0\0\0"
          "\xff\xc0\0\x0b\x08\1\x2c\1\x90\1\1\x11\0\xff\xda\0\2\xff\xd9"s);
    return tool("make-seal --id " + seal_id +
                " --name 测试章 --type 1 --picture photo.jpg --owner owner.pem --cert maker.pem --key maker.key "
                "-o new.esl " +
                options);
  }
};

TEST_F(PhotoSeal, TakesNoSizeFrom72Dpi) {
  EXPECT_EQ(make("").error(), "2 picture-resolution-nominal");
  EXPECT_FALSE(has("new.esl"));
}

TEST_F(PhotoSeal, HasTheUprightProportionsAndWarnsOfTheTag) {
  const test::Run done = make("--size 30");
  EXPECT_EQ(done.json("/seal/picture"), R"({"height_mm":40,"type":"JPG","width_mm":30})");
  EXPECT_EQ(done.json("/warnings/0/code"), "picture-turned");
}

}  // namespace
}  // namespace hrss::test
