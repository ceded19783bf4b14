#include "picture/impression.hpp"

#include <png.h>

#include <array>
#include <cmath>
#include <numbers>

#include "base/error.hpp"

namespace hrss::picture {
namespace {

class PngWriter {
 public:
  PngWriter()
      : png_(png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, fail, nullptr)),
        info_(png_create_info_struct(png_)) {
    if (info_ == nullptr) {
      png_destroy_write_struct(&png_, nullptr);
      throw std::bad_alloc();
    }
  }
  PngWriter(const PngWriter&) = delete;
  PngWriter& operator=(const PngWriter&) = delete;
  ~PngWriter() { png_destroy_write_struct(&png_, &info_); }

  Bytes write(ByteView indexes, std::size_t width, std::size_t height) {
    Bytes file;
    png_set_write_fn(png_, &file, collect, [](png_structp) {});
    png_set_IHDR(png_, info_, static_cast<png_uint_32>(width), static_cast<png_uint_32>(height), 8,
                 PNG_COLOR_TYPE_PALETTE, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    const std::array<png_color, 2> palette{{{255, 255, 255}, {255, 0, 0}}};
    const png_byte ground_opacity = 0;
    png_set_PLTE(png_, info_, palette.data(), palette.size());
    png_set_tRNS(png_, info_, &ground_opacity, 1, nullptr);
    const auto per_metre = static_cast<png_uint_32>(std::lround(registered_pixels_per_millimetre * 1000));
    png_set_pHYs(png_, info_, per_metre, per_metre, PNG_RESOLUTION_METER);
    png_write_info(png_, info_);
    for (std::size_t y = 0; y < height; ++y) png_write_row(png_, &indexes[y * width]);
    png_write_end(png_, nullptr);
    return file;
  }

 private:
  /// libpng asks only that its error handler does not return; an exception runs our destructors, a longjmp would not.
  static void fail(png_structp /*png*/, png_const_charp reason) {
    throw CannotRun(Code::picture_unwritable, {{"reason", reason}});
  }

  static void collect(png_structp png, png_bytep bytes, std::size_t size) {
    append(*static_cast<Bytes*>(png_get_io_ptr(png)), {bytes, size});
  }

  png_structp png_;
  png_infop info_;
};

/// A five-pointed star is where at least four of the half-planes along its five lines overlap.
bool is_in_star(double x, double y, double radius) {
  constexpr double fifth_of_a_turn = 2 * std::numbers::pi / 5;
  int sides = 0;
  for (int line = 0; line < 5; ++line) {
    const double along = x * std::sin(line * fifth_of_a_turn) - y * std::cos(line * fifth_of_a_turn);
    if (along <= radius * std::cos(fifth_of_a_turn)) ++sides;
  }
  return sides >= 4;
}

}  // namespace

Bytes Impression::to_png() const { return PngWriter().write(ink_, width_, height_); }

Impression draw_plain_seal(double diameter_mm) {
  const auto size = static_cast<std::size_t>(std::lround(diameter_mm * registered_pixels_per_millimetre));
  const double radius = static_cast<double>(size) / 2;
  const double rim = radius * 1.2 / 21;
  Impression impression(size, size);
  for (std::size_t row = 0; row < size; ++row) {
    for (std::size_t column = 0; column < size; ++column) {
      const double x = static_cast<double>(column) + 0.5 - radius;
      const double y = static_cast<double>(row) + 0.5 - radius;
      const double distance = std::hypot(x, y);
      const bool on_rim = distance <= radius && distance >= radius - rim;
      if (on_rim || (distance <= radius / 3 && is_in_star(x, y, radius / 3))) impression.set_ink(column, row);
    }
  }
  return impression;
}

}  // namespace hrss::picture
