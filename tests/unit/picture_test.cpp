#include "picture/picture.hpp"

#include <gtest/gtest.h>

#include <cmath>

#include "picture/impression.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

/// "TYPE WxH" in whole millimetres, or with "?" when the picture does not say.
std::string described(ByteView bytes) {
  const picture::Info info = picture::inspect(bytes);
  const auto& size = info.millimetres;
  return std::string(picture::type_of(bytes)) + ' ' +
         (size ? std::to_string(std::lround(size->width)) + 'x' + std::to_string(std::lround(size->height)) : "?") +
         (info.complete ? "" : " incomplete");
}

TEST(Picture, ReadsPng) {
  const Bytes png = picture::draw_plain_seal(42).to_png();
  EXPECT_EQ(described(png), "PNG 42x42");
  EXPECT_EQ(picture::inspect(png).extent->width, 992);
  EXPECT_TRUE(picture::inspect(png).registered_form);
  EXPECT_EQ(described(ByteView(png).first(png.size() - 20)), "PNG 42x42 incomplete");
  const Bytes coarse = patched(png, hex("00005c46 00005c46 01"), hex("00002e23 00002e23 01"));
  EXPECT_EQ(described(coarse), "PNG 84x84");
  EXPECT_FALSE(picture::inspect(coarse).registered_form);
}

TEST(Picture, ReadsJpegResolutionFromJfifOrExif) {
  const std::string frame = "ffc0 000b 08 0162 01d8 01 011100  ffda 0002 00 ffd9";
  EXPECT_EQ(described(hex("ffd8 ffe0 0010 4a46494600 0101 01 012c 012c 0000" + frame)), "JPG 40x30");
  EXPECT_EQ(described(hex("ffd8 ffe0 0010 4a46494600 0101 00 0001 0001 0000" + frame)), "JPG ?");
  const std::string exif =
      "ffe1 0036 457869660000 4d4d002a 00000008 0002 011a 0005 00000001 00000026"
      "011b 0005 00000001 00000026 00000000 00000258 00000002";
  EXPECT_EQ(described(hex("ffd8" + exif + frame)), "JPG 40x30");
  EXPECT_EQ(described(hex("ffd8 ffe0 0010 4a46")), "JPG ? incomplete");
}

TEST(Picture, ReadsGifAndBmp) {
  EXPECT_EQ(described(hex("474946383961 0100 0100 000000 3b")), "GIF ?");
  EXPECT_EQ(described(hex("424d 3a000000 00000000 36000000 28000000 28000000 e2ffffff 0100 0100 00000000 00000000"
                          "e8030000 e8030000 00000000 00000000 00000000")),
            "BMP 40x30");
  EXPECT_EQ(picture::type_of(as_bytes("BMW is not a bitmap")), "");
}

TEST(Picture, ReadsSvgUnits) {
  EXPECT_EQ(described(as_bytes("\uFEFF<?xml version='1.0'?><!DOCTYPE svg><svg width='4cm' height='30mm'/>")),
            "SVG 40x30");
  EXPECT_EQ(described(as_bytes("<s:svg xmlns:s='x' width='100%' viewBox='0 0 4,3'/>")), "SVG ?");
  EXPECT_EQ(described(as_bytes("<svg width='1in' height='72pt'><g>")), "SVG 25x25 incomplete");
  EXPECT_EQ(picture::type_of(as_bytes("<html/>")), "");
}

TEST(Picture, TellsAWrongDeclaredType) {
  const Bytes gif = hex("474946383961 0100 0100 000000 3b");
  EXPECT_TRUE(picture::type_fits("gif", gif));
  EXPECT_FALSE(picture::type_fits("bmp", gif));
  EXPECT_TRUE(picture::type_fits("ofd", as_bytes("PK\x03\x04")));
  EXPECT_FALSE(picture::type_fits("PNG", as_bytes("PK\x03\x04")));
}

}  // namespace
}  // namespace hrss::test
