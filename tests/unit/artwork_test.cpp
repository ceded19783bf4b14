#include <gtest/gtest.h>
#include <jpeglib.h>
#include <png.h>

#include <cmath>
#include <cstdlib>

#include "base/error.hpp"
#include "picture/draw.hpp"
#include "picture/impression.hpp"
#include "picture/inscription.hpp"
#include "picture/normalize.hpp"
#include "picture/scan.hpp"

namespace hrss::test {
namespace {

using picture::draw_seal;
using picture::normalize;
using Colour = std::array<std::uint8_t, 4>;

constexpr Colour white{255, 255, 255, 255};
constexpr Colour red{215, 50, 60, 255};
constexpr Colour black{20, 20, 20, 255};
constexpr const char* centre = "演示市社会保险中心";

/// 400 x 300 pixels of RGBA.
struct Sheet {
  static constexpr unsigned width = 400;
  static constexpr unsigned height = 300;

  explicit Sheet(Colour paper) { paint(0, 0, width, height, paper); }

  /// A frame of 200 x 100 pixels, 10 thick.
  Sheet(Colour paper, Colour ink) : Sheet(paper) {
    paint(60, 80, 200, 100, ink);
    paint(70, 90, 180, 80, paper);
  }

  void paint(std::size_t left, std::size_t top, std::size_t across, std::size_t down, Colour colour) {
    for (std::size_t y = top; y < top + down; ++y) {
      for (std::size_t x = left; x < left + across; ++x) std::ranges::copy(colour, &pixels[(y * width + x) * 4]);
    }
  }

  Bytes pixels = Bytes(std::size_t{width} * height * 4);
};

/// States no resolution. Grey is taken from the red channel.
Bytes png_of(const Sheet& sheet, int type = PNG_COLOR_TYPE_RGBA, int depth = 8, int interlace = PNG_INTERLACE_NONE) {
  Bytes samples;
  for (std::size_t i = 0; i < sheet.pixels.size(); ++i) {
    const bool wanted = i % 4 == 0 || (type & (i % 4 == 3 ? PNG_COLOR_MASK_ALPHA : PNG_COLOR_MASK_COLOR)) != 0;
    if (wanted) samples.insert(samples.end(), depth == 16 ? 2 : 1, sheet.pixels[i]);
  }
  std::vector<png_bytep> rows(Sheet::height);
  for (std::size_t y = 0; y < rows.size(); ++y) rows[y] = &samples[y * samples.size() / rows.size()];
  Bytes file;
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
  png_infop info = png_create_info_struct(png);
  const auto collect = [](png_structp from, png_bytep bytes, std::size_t size) {
    append(*static_cast<Bytes*>(png_get_io_ptr(from)), {bytes, size});
  };
  png_set_write_fn(png, &file, collect, [](png_structp) {});
  png_set_IHDR(png, info, Sheet::width, Sheet::height, depth, type, interlace, 0, 0);
  png_set_rows(png, info, rows.data());
  png_write_png(png, info, PNG_TRANSFORM_IDENTITY, nullptr);
  png_destroy_write_struct(&png, &info);
  return file;
}

/// At 5 pixels a millimetre. As CMYK, the sheet's channels are the inverted inks.
Bytes jpeg_of(Sheet sheet, J_COLOR_SPACE space = JCS_EXT_RGBX) {
  jpeg_error_mgr errors{};
  jpeg_compress_struct encoder{};
  encoder.err = jpeg_std_error(&errors);
  jpeg_create_compress(&encoder);
  unsigned char* buffer = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&encoder, &buffer, &size);
  encoder.image_width = Sheet::width;
  encoder.image_height = Sheet::height;
  encoder.input_components = 4;
  encoder.in_color_space = space;
  jpeg_set_defaults(&encoder);
  encoder.density_unit = 1;
  encoder.X_density = encoder.Y_density = 127;
  jpeg_start_compress(&encoder, TRUE);
  for (std::size_t y = 0; y < Sheet::height; ++y) {
    JSAMPROW row = &sheet.pixels[y * Sheet::width * 4];
    jpeg_write_scanlines(&encoder, &row, 1);
  }
  jpeg_finish_compress(&encoder);
  jpeg_destroy_compress(&encoder);
  Bytes file(buffer, buffer + size);
  std::free(buffer);
  return file;
}

/// "WxH" in whole millimetres, for a picture in the registered form.
std::string size_of(ByteView png) {
  const picture::Info info = picture::inspect(png);
  if (!info.registered_form || !info.millimetres) return "not registered";
  return std::to_string(std::lround(info.millimetres->width)) + 'x' +
         std::to_string(std::lround(info.millimetres->height));
}

/// The inked share of a part of a picture, whose edges are given as fractions.
double ink_in(ByteView png, double left = 0, double top = 0, double right = 1, double bottom = 1) {
  picture::Scan scan;
  picture::decode_png(png, scan);
  const auto at = [](double fraction, std::size_t side) {
    return static_cast<std::size_t>(fraction * static_cast<double>(side));
  };
  double inked = 0;
  double all = 0;
  for (std::size_t y = at(top, scan.height); y < at(bottom, scan.height); ++y) {
    for (std::size_t x = at(left, scan.width); x < at(right, scan.width); ++x, ++all)
      inked += scan.at(x, y) == 0 ? 1 : 0;
  }
  return inked / all;
}

/// The code and text of the error of this kind that `action` throws.
template <class Kind, class Action>
std::string failure(const Action& action) {
  try {
    action();
  } catch (const Kind& error) {
    return code_name(error.message().code) + ": " + error.what();
  }
  return "none";
}

std::string code_in(const std::string& text) { return text.substr(0, text.find(':')); }
std::string refusal_of(ByteView scan, double width = 40) {
  return code_in(failure<Refusal>([&] { normalize(scan, width); }));
}
std::string refusal_of(const picture::Design& design) {
  return code_in(failure<Refusal>([&] { draw_seal(design); }));
}

void expect_frame(const Bytes& png) {
  EXPECT_EQ(size_of(png), "40x20");
  EXPECT_NEAR(ink_in(png), 0.28, 0.02);
  EXPECT_EQ(ink_in(png, 0.1, 0.2, 0.9, 0.8), 0);
}

TEST(Normalize, TellsInkFromPaper) {
  for (const Colour paper : {white, Colour{190, 188, 180, 255}, Colour{0, 0, 0, 0}}) {
    for (const Colour ink : {red, black, Colour{40, 60, 190, 255}}) expect_frame(normalize(png_of({paper, ink}), 40));
  }
}

TEST(Normalize, ReadsEachKindOfPng) {
  for (const int type : {PNG_COLOR_TYPE_GRAY, PNG_COLOR_TYPE_GA, PNG_COLOR_TYPE_RGB, PNG_COLOR_TYPE_RGBA}) {
    expect_frame(normalize(png_of({white, black}, type, 16), 40));
    expect_frame(normalize(png_of({white, black}, type, 8, PNG_INTERLACE_ADAM7), 40));
  }
}

TEST(Normalize, ReadsJpeg) {
  expect_frame(normalize(jpeg_of({white, red}), std::nullopt));
  expect_frame(normalize(jpeg_of({white, red}, JCS_CMYK), 40));
}

TEST(Normalize, LeavesTheRegisteredFormAsItIs) {
  const Bytes png = picture::draw_plain_seal(42).to_png();
  EXPECT_EQ(normalize(png, std::nullopt), png);
  EXPECT_NEAR(ink_in(normalize(png, 10)), ink_in(png), 0.005);
}

TEST(Normalize, TrimsPastSpecksButKeepsLoosePieces) {
  Sheet sheet(white, red);
  sheet.paint(0, 0, 1, 1, black);
  sheet.paint(380, 280, 7, 7, black);
  expect_frame(normalize(png_of(sheet), 40));
  sheet.paint(264, 100, 6, 6, red);
  EXPECT_EQ(size_of(normalize(png_of(sheet), 42)), "42x20");
}

TEST(Normalize, TakesTheSizeFromTheArgumentsFirst) {
  const Bytes jpeg = jpeg_of({white, red});
  EXPECT_EQ(size_of(normalize(jpeg, 30)), "30x15");
  EXPECT_EQ(size_of(normalize(jpeg, 30, 30)), "30x30");
  EXPECT_EQ(size_of(normalize(jpeg, std::nullopt, 10)), "20x10");
  EXPECT_EQ(code_in(failure<CannotRun>([] { normalize(png_of({white, red}), std::nullopt); })), "picture-size-unknown");
  for (const double width : {1.5, 201.0, -4.0, std::nan("")}) EXPECT_EQ(refusal_of(jpeg, width), "picture-size-odd");
}

TEST(Normalize, RefusesBlankScansAndOtherFormats) {
  Sheet sheet(white);
  EXPECT_EQ(refusal_of(png_of(sheet)), "scan-blank");
  sheet.paint(0, 0, 100, 300, {225, 225, 225, 255});
  sheet.paint(200, 200, 3, 3, black);
  EXPECT_EQ(refusal_of(jpeg_of(sheet)), "scan-blank");
  EXPECT_EQ(refusal_of(as_bytes("GIF89a")), "scan-format");
  EXPECT_EQ(refusal_of(ByteView{}), "scan-format");
}

TEST(Normalize, RefusesDamagedAndHugeScans) {
  Bytes png = png_of({white, red});
  Bytes jpeg = jpeg_of({white, red});
  for (const ByteView file : {ByteView(png), ByteView(jpeg)}) {
    for (const std::size_t size : {std::size_t{12}, file.size() / 2, file.size() - 2})
      EXPECT_EQ(refusal_of(file.first(size)), "picture-damaged");
  }
  png[png.size() / 2] ^= 1;
  EXPECT_EQ(refusal_of(png), "picture-damaged");
  // The high bytes of the frame header's height and width.
  const std::size_t frame = as_text(jpeg).find("\xff\xc0");
  jpeg.at(frame + 5) = jpeg.at(frame + 7) = 0x20;
  EXPECT_EQ(refusal_of(jpeg), "scan-too-large");
}

TEST(Inscription, SeparatesHolderAndPurpose) {
  const auto wording = [](std::string_view name, std::int64_t type) {
    const picture::Inscription inscription = picture::inscription_of(name, type);
    return inscription.holder + '|' + inscription.purpose;
  };
  EXPECT_EQ(wording("演示局", 1), "演示局|");
  EXPECT_EQ(wording("演示局", 2), "演示局|财务专用章");
  EXPECT_EQ(wording("演示局", 4), "演示局|合同专用章");
  EXPECT_EQ(wording("演示财务专用章", 2), "演示|财务专用章");
  EXPECT_EQ(wording("演示局工伤认定专用章", 1), "演示局|工伤认定专用章");
  EXPECT_EQ(wording("演示商店 售后服务专用章", 9), "演示商店|售后服务专用章");
  EXPECT_EQ(wording("张三", 5), "张三之印|");
  EXPECT_EQ(wording("王小明", 5), "王小明印|");
}

TEST(DrawingFont, MustBeReadable) {
  for (const char* path : {"no-such-font.ttf", "/dev/null"}) {
    EXPECT_EQ(code_in(failure<CannotRun>([&] { draw_seal({.name = centre, .font = path}); })), "font-unreadable");
  }
}

class Drawing : public testing::Test {
  void SetUp() override {
    if (!picture::has_system_font()) GTEST_SKIP() << "No Chinese font is installed.";
  }
};

TEST_F(Drawing, GivesEachTypeItsShapeWithoutMargin) {
  for (const auto& [type, size] : {std::pair{1, "42x42"}, {3, "40x30"}, {5, "20x20"}, {99, "42x42"}}) {
    const Bytes png = draw_seal({.name = centre, .type = type});
    EXPECT_EQ(size_of(png), size);
    EXPECT_EQ(picture::inspect(normalize(png, std::nullopt)).extent.value().width,
              picture::inspect(png).extent.value().width);
    EXPECT_EQ(ink_in(png, 0, 0, 0.03, 0.03), type == 5 ? 1 : 0);
  }
  EXPECT_EQ(size_of(draw_seal({.name = centre, .type = 3, .width_mm = 60})), "60x45");
  EXPECT_EQ(size_of(draw_seal({.name = centre, .width_mm = 45, .height_mm = 30})), "45x30");
}

TEST_F(Drawing, PutsEachPartInItsPlace) {
  const Bytes official = draw_seal({.name = centre});
  EXPECT_EQ(ink_in(official, 0.47, 0.47, 0.53, 0.53), 1);
  EXPECT_GT(ink_in(official, 0.4, 0.06, 0.6, 0.2), 0.1);
  EXPECT_EQ(ink_in(official, 0.33, 0.72, 0.67, 0.83), 0);
  EXPECT_GT(ink_in(draw_seal({.name = centre, .type = 2}), 0.33, 0.72, 0.67, 0.83), 0.1);
  EXPECT_EQ(ink_in(draw_seal({.name = centre, .type = 3}), 0.25, 0.46, 0.75, 0.56), 0);
  EXPECT_GT(ink_in(draw_seal({centre, 3, "12990000MBDEM00030"}), 0.25, 0.46, 0.75, 0.56), 0.1);
}

TEST_F(Drawing, RunsFromLeftToRight) {
  const Bytes png = draw_seal({.name = "一国疆"});
  EXPECT_LT(ink_in(png, 0.15, 0.1, 0.4, 0.3), ink_in(png, 0.6, 0.1, 0.85, 0.3));
}

TEST_F(Drawing, NamesAMissingCharacter) {
  const std::string text = failure<CannotRun>([] { draw_seal({.name = "演示\U0001F980"}); });
  EXPECT_EQ(code_in(text), "glyph-missing");
  EXPECT_NE(text.find("\"\U0001F980\" (U+1F980)"), std::string::npos);
}

TEST_F(Drawing, RefusesWhatCannotBeRead) {
  std::string name;
  for (int i = 0; i < 20; ++i) name += centre;
  for (const int type : {1, 3, 5}) EXPECT_EQ(refusal_of({.name = name, .type = type}), "drawn-text-too-long");
  EXPECT_EQ(refusal_of({.name = " "}), "drawn-name-empty");
  EXPECT_EQ(refusal_of({.name = centre, .width_mm = 201}), "picture-size-odd");
  EXPECT_EQ(refusal_of({.name = centre, .width_mm = 90, .height_mm = 30}), "drawn-shape-too-flat");
}

}  // namespace
}  // namespace hrss::test
