#include <gtest/gtest.h>
#include <jpeglib.h>
#include <png.h>
#include <zlib.h>

#include <cmath>
#include <cstdlib>
#include <functional>

#include "base/byte_order.hpp"
#include "base/error.hpp"
#include "picture/normalize.hpp"
#include "picture/packed.hpp"
#include "picture/picture.hpp"
#include "picture/scan.hpp"

namespace hrss::test {
namespace {

using Rgb = std::array<double, 3>;
/// Over the picture's pixels.
using Scene = std::function<Rgb(int x, int y)>;
/// Over a seal of 120 x 120 pixels.
using Shape = bool (*)(int x, int y);

constexpr int columns = 240;
constexpr int rows = 180;
constexpr Rgb paper{240, 238, 232};
constexpr Rgb red{205, 50, 55};
constexpr Rgb blue{45, 60, 175};
constexpr Rgb black{35, 35, 35};

/// A rim, a solid centre, and a mark that shows which way is up.
bool round_seal(int x, int y) {
  const double radius = std::hypot(x - 59.5, y - 59.5);
  return (radius > 54 && radius < 60) || radius < 18 || (x >= 30 && x < 54 && y >= 20 && y < 28);
}

bool intaglio(int x, int y) { return x < 14 || x >= 106 || y < 14 || y >= 106 || (y % 28 < 20 && x % 40 < 34); }

Scene stamped(Shape shape, const Rgb& ink) {
  return [=](int x, int y) { return x >= 60 && x < 180 && y >= 30 && y < 150 && shape(x - 60, y - 30) ? ink : paper; };
}

Scene lit(const Scene& scene, const Scene& light) {
  return [=](int x, int y) {
    Rgb colour = scene(x, y);
    const Rgb factor = light(x, y);
    for (std::size_t i = 0; i < 3; ++i) colour[i] *= factor[i];
    return colour;
  };
}

Rgb grey(double level) { return {level, level, level}; }

Bytes samples_of(const Scene& scene, int width, int height) {
  Bytes samples;
  for (int y = 0; y < height; ++y) {
    for (int x = 0; x < width; ++x) {
      for (const double level : scene(x, y)) samples.push_back(static_cast<std::uint8_t>(level));
    }
  }
  return samples;
}

void put(Bytes& bytes, std::size_t value, std::size_t size, ByteOrder order = ByteOrder::big) {
  for (std::size_t i = 0; i < size; ++i)
    bytes.push_back(static_cast<std::uint8_t>(value >> 8 * (order == ByteOrder::big ? size - 1 - i : i)));
}

Bytes exif_of(std::size_t orientation, ByteOrder order = ByteOrder::big, bool has_lens = false) {
  Bytes tiff = to_bytes(as_bytes(order == ByteOrder::big ? "MM" : "II"));
  const auto add = [&](std::initializer_list<std::pair<std::size_t, std::size_t>> fields) {
    for (const auto& field : fields) put(tiff, field.first, field.second, order);
  };
  add({{42, 2}, {8, 4}, {2, 2}, {0x0112, 2}, {3, 2}, {1, 4}, {orientation, 2}, {0, 2}});
  add({{0x8769, 2}, {4, 2}, {1, 4}, {38, 4}, {0, 4}});
  add({{has_lens ? 1 : 0, 2}, {0x920a, 2}, {5, 2}, {1, 4}, {56, 4}, {0, 4}, {4, 4}, {1, 4}});
  return tiff;
}

Bytes jpeg(const Scene& scene, const Bytes& exif = {}, std::uint16_t dpi = 0, int width = columns, int height = rows) {
  jpeg_error_mgr errors{};
  jpeg_compress_struct encoder{};
  encoder.err = jpeg_std_error(&errors);
  jpeg_create_compress(&encoder);
  unsigned char* buffer = nullptr;
  unsigned long size = 0;
  jpeg_mem_dest(&encoder, &buffer, &size);
  encoder.image_width = static_cast<JDIMENSION>(width);
  encoder.image_height = static_cast<JDIMENSION>(height);
  encoder.input_components = 3;
  encoder.in_color_space = JCS_RGB;
  jpeg_set_defaults(&encoder);
  encoder.density_unit = 1;
  encoder.X_density = encoder.Y_density = dpi;
  jpeg_start_compress(&encoder, TRUE);
  Bytes segment{'E', 'x', 'i', 'f', 0, 0};
  append(segment, exif);
  jpeg_write_marker(&encoder, JPEG_APP0 + 1, segment.data(), static_cast<unsigned>(segment.size()));
  Bytes samples = samples_of(scene, width, height);
  for (std::size_t at = 0; at < samples.size(); at += std::size_t{3} * encoder.image_width) {
    JSAMPROW row = &samples[at];
    jpeg_write_scanlines(&encoder, &row, 1);
  }
  jpeg_finish_compress(&encoder);
  jpeg_destroy_compress(&encoder);
  Bytes file(buffer, buffer + size);
  std::free(buffer);
  return file;
}

Bytes png(const Scene& scene, const Bytes& exif, int width, int height) {
  png_image image{};
  image.version = PNG_IMAGE_VERSION;
  image.width = static_cast<png_uint_32>(width);
  image.height = static_cast<png_uint_32>(height);
  image.format = PNG_FORMAT_RGB;
  const Bytes samples = samples_of(scene, width, height);
  Bytes file(2 * samples.size());
  png_alloc_size_t size = file.size();
  png_image_write_to_memory(&image, file.data(), &size, 0, samples.data(), 0, nullptr);
  file.resize(size);
  Bytes chunk;
  put(chunk, exif.size(), 4);
  append(chunk, as_bytes("eXIf"));
  append(chunk, exif);
  put(chunk, crc32_z(0, &chunk[4], chunk.size() - 4), 4);
  constexpr std::ptrdiff_t after_header = 33;
  file.insert(file.begin() + after_header, chunk.begin(), chunk.end());
  return file;
}

/// The share of the seal's pixels that come out wrong.
double error_of(const Bytes& photo, Shape shape) {
  picture::Scan result;
  picture::decode(picture::normalize(photo, 120 * 25.4 / 600, 120 * 25.4 / 600), result);
  double wrong = 0;
  for (std::size_t i = 0; i < result.lightness.size(); ++i)
    wrong += (result.lightness[i] == 0) == shape(static_cast<int>(i % 120), static_cast<int>(i / 120)) ? 0 : 1;
  return wrong / (120 * 120);
}

std::string outcome_of(const Bytes& photo, std::optional<double> width = 40) {
  try {
    picture::normalize(photo, width);
  } catch (const Refusal& error) {
    return code_name(error.message().code);
  } catch (const CannotRun& error) {
    return code_name(error.message().code);
  }
  return "made";
}

void expect_levelled(const Scene& light) {
  for (const Rgb& ink : {red, blue, black}) {
    for (const Shape shape : {round_seal, intaglio})
      EXPECT_LT(error_of(jpeg(lit(stamped(shape, ink), light)), shape), 0.06) << ink[0] << ' ' << (shape == intaglio);
  }
}

TEST(Photo, LevelsAHardShadow) {
  expect_levelled([](int x, int y) { return grey(2 * x + y > 330 ? 0.4 : 1); });
}

TEST(Photo, LevelsABandOfShadow) {
  expect_levelled([](int x, int /*y*/) { return grey(x > 80 && x < 125 ? 0.5 : 1); });
}

TEST(Photo, LevelsASoftShadow) {
  expect_levelled([](int x, int /*y*/) { return grey(0.7 + 0.3 * std::tanh((x - 110) / 25.0)); });
}

TEST(Photo, LevelsDarkCorners) {
  expect_levelled([](int x, int y) { return grey(1 - std::pow(std::hypot(x - 120, y - 90) / 180, 2)); });
}

TEST(Photo, LevelsWarmDimLightWithNoise) {
  expect_levelled([](int x, int y) {
    const double level = 0.4 + x / 1200.0 + (x * x * 31 + y * y * 17 + x * y) % 13 / 300.0;
    return Rgb{level, level * 0.8, level * 0.55};
  });
}

TEST(Photo, LeavesOutPrintBesideAColouredImpression) {
  for (const Rgb& ink : {red, blue}) {
    const Scene seal = stamped(round_seal, ink);
    const auto page = [&](int x, int y) { return x > 5 && x < 52 && x % 8 < 6 && y % 16 < 9 ? black : seal(x, y); };
    EXPECT_LT(error_of(jpeg(page), round_seal), 0.05);
  }
}

TEST(Photo, LeavesOutTheTable) {
  for (const Rgb& ink : {red, black}) {
    for (const Rgb& table : {black, Rgb{120, 60, 35}}) {
      for (const int width : {5, 40}) {
        const Scene seal = stamped(round_seal, ink);
        EXPECT_LT(error_of(jpeg([&](int x, int y) { return x < width ? table : seal(x, y); }), round_seal), 0.05);
      }
    }
  }
}

TEST(Photo, LeavesOutATableAllAroundTheSheet) {
  for (const Rgb& ink : {red, blue, black}) {
    const Scene seal = stamped(round_seal, ink);
    const auto desk = [&](int x, int y) {
      return x < 30 || x > 210 || y < 10 || y > 170 ? Rgb{120, 60, 35} : seal(x, y);
    };
    EXPECT_LT(error_of(jpeg(desk), round_seal), 0.05);
  }
}

TEST(Photo, TakesNoBluishShadowForInk) {
  expect_levelled([](int x, int y) { return 2 * x + y > 330 ? Rgb{0.42, 0.46, 0.55} : grey(1); });
}

TEST(Photo, KeepsAnImpressionThatFillsThePicture) {
  for (const Rgb& ink : {red, black}) {
    for (const Shape shape : {round_seal, intaglio})
      EXPECT_LT(error_of(png([&](int x, int y) { return shape(x, y) ? ink : paper; }, {}, 120, 120), shape), 0.01);
  }
}

TEST(Photo, KeepsBothColoursOfASeal) {
  const auto seal = [](int x, int y) {
    return stamped(round_seal, std::hypot(x - 120, y - 90) < 20 ? red : black)(x, y);
  };
  EXPECT_LT(error_of(jpeg(seal), round_seal), 0.05);
}

TEST(Photo, RefusesABlotAndANearlyEmptyResult) {
  const Shape disc = [](int x, int y) { return std::hypot(x - 60, y - 60) < 60; };
  const Shape traces = [](int x, int y) { return (x < 10 && y < 10) || (x >= 110 && y >= 110); };
  for (const Rgb& ink : {red, black}) {
    EXPECT_EQ(outcome_of(jpeg(stamped(disc, ink))), "scan-blot");
    EXPECT_EQ(outcome_of(jpeg(stamped(traces, ink))), "scan-nearly-empty");
  }
  EXPECT_EQ(outcome_of(jpeg([](int x, int /*y*/) { return grey(x < 100 ? 90 : 230); })), "scan-blank");
}

/// The scene as a file with this orientation stores it: Exif says which sides its first row and first column show.
Scene stored(const Scene& scene, std::size_t orientation) {
  return [=](int x, int y) {
    constexpr int right = columns - 1;
    constexpr int bottom = rows - 1;
    const std::array<int, 8> across{x, right - x, right - x, x, y, right - y, right - y, y};
    const std::array<int, 8> down{y, y, bottom - y, bottom - y, x, x, bottom - x, bottom - x};
    return scene(across.at(orientation - 1), down.at(orientation - 1));
  };
}

TEST(Photo, HonoursEachOrientation) {
  for (std::size_t orientation = 1; orientation <= 8; ++orientation) {
    const Scene scene = stored(stamped(round_seal, black), orientation);
    const int width = orientation < 5 ? columns : rows;
    for (const ByteOrder order : {ByteOrder::big, ByteOrder::little}) {
      const Bytes exif = exif_of(orientation, order);
      const int height = columns + rows - width;
      for (const Bytes& file : {jpeg(scene, exif, 0, width, height), png(scene, exif, width, height)}) {
        EXPECT_LT(error_of(file, round_seal), 0.01) << orientation;
        EXPECT_EQ(picture::inspect(file).extent.value().width, columns);
      }
    }
  }
}

TEST(Photo, PassesOverADamagedOrientation) {
  const Scene scene = stamped(round_seal, black);
  for (const Bytes& exif : {exif_of(0), exif_of(9), to_bytes(ByteView(exif_of(6)).first(19))})
    EXPECT_TRUE(picture::inspect(jpeg(scene, exif)).orientation.is_upright());
}

TEST(Photo, IsMeasuredAndDrawnUprightWithoutNormalising) {
  const Scene scene = stamped(round_seal, red);
  EXPECT_NEAR(picture::inspect(jpeg(scene, exif_of(6), 254)).millimetres.value().width, 18, 0.01);
  const picture::Packed turned = picture::pack(png(stored(scene, 6), exif_of(6), rows, columns), {40, 30}).value();
  EXPECT_EQ(turned.width, 240U);
  EXPECT_EQ(turned.colours, picture::pack(png(scene, {}, columns, rows), {40, 30}).value().colours);
}

TEST(Photo, IsNotSquashedIntoASealThatWasMeasuredAsStored) {
  EXPECT_EQ(picture::pack(jpeg(stamped(round_seal, red), exif_of(6)), {40, 30}).value().width, 240U);
}

TEST(Photo, TakesNoSizeFromADefaultResolution) {
  const Scene seal = stamped(round_seal, red);
  const Scene large = [&](int x, int y) { return seal(x / 2, y / 2); };
  const auto outcome = [](const Bytes& file) { return outcome_of(file, std::nullopt); };
  EXPECT_EQ(outcome(jpeg(large, {}, 72, 480, 360)), "picture-resolution-nominal");
  EXPECT_EQ(outcome_of(jpeg(large, {}, 72, 480, 360), 20), "made");
  EXPECT_EQ(outcome(jpeg(seal, {}, 72, 480, 360)), "made");
  EXPECT_EQ(outcome(jpeg(seal, exif_of(1, ByteOrder::big, true), 180, 800, 180)), "picture-resolution-nominal");
  EXPECT_EQ(outcome(jpeg(seal, exif_of(1), 180, 800, 180)), "made");
}

}  // namespace
}  // namespace hrss::test
