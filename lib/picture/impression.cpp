#include "picture/impression.hpp"

#include <png.h>

#include <array>
#include <cmath>
#include <numbers>
#include <sstream>

#include "base/error.hpp"
#include "messages/pictures.hpp"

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
    throw CannotRun(code::picture_unwritable, {{"reason", reason}});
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

bool is_in_ellipse(double x, double y, double half_width, double half_height) {
  return std::hypot(x / half_width, y / half_height) <= 1;
}

std::string as_fact(double millimetres) {
  std::ostringstream text;
  text.imbue(std::locale::classic());
  text.precision(4);
  text << millimetres;
  return text.str();
}

}  // namespace

Bytes Impression::to_png() const { return PngWriter().write(ink_, width_, height_); }

Size resized(Size usual, std::optional<double> width, std::optional<double> height) {
  if (width) return {*width, height.value_or(*width * usual.height / usual.width)};
  return height ? Size{*height * usual.width / usual.height, *height} : usual;
}

Impression blank_impression(Size millimetres) {
  const auto is_usual = [](double side) { return side >= 1 && side <= 200; };
  if (!is_usual(millimetres.width) || !is_usual(millimetres.height)) {
    throw Refusal(code::picture_size_odd,
                  {{"width", as_fact(millimetres.width)}, {"height", as_fact(millimetres.height)}});
  }
  const auto pixels = [](double side) {
    return static_cast<std::size_t>(std::lround(side * registered_pixels_per_millimetre));
  };
  return {pixels(millimetres.width), pixels(millimetres.height)};
}

void draw_rim(Impression& impression, double thickness) {
  const double half_width = static_cast<double>(impression.width()) / 2;
  const double half_height = static_cast<double>(impression.height()) / 2;
  impression.fill([&](double x, double y) {
    return is_in_ellipse(x, y, half_width, half_height) &&
           !is_in_ellipse(x, y, half_width - thickness, half_height - thickness);
  });
}

void draw_star(Impression& impression, double radius) {
  impression.fill([&](double x, double y) { return std::hypot(x, y) <= radius && is_in_star(x, y, radius); });
}

Impression draw_plain_seal(double diameter_mm) {
  Impression impression = blank_impression({diameter_mm, diameter_mm});
  const double radius = static_cast<double>(impression.width()) / 2;
  draw_rim(impression, radius * 1.2 / 21);
  draw_star(impression, radius / 3);
  return impression;
}

}  // namespace hrss::picture
