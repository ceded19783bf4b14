#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include "base/bytes.hpp"
#include "picture/picture.hpp"

namespace hrss::picture {

inline constexpr double registered_pixels_per_millimetre = 600 / 25.4;

/// Where a seal leaves ink, at 600 dpi.
class Impression {
 public:
  Impression(std::size_t width, std::size_t height) : width_(width), height_(height), ink_(width * height) {}

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::size_t height() const { return height_; }
  void set_ink(std::size_t x, std::size_t y) { ink_.at(y * width_ + x) = 1; }

  /// Inks each pixel whose middle `is_inside(x, y)`, counted from the impression's centre, rightwards and downwards.
  template <class Shape>
  void fill(const Shape& is_inside) {
    for (std::size_t row = 0; row < height_; ++row) {
      for (std::size_t column = 0; column < width_; ++column) {
        if (is_inside(from_centre(column, width_), from_centre(row, height_))) set_ink(column, row);
      }
    }
  }

  /// The registered form of HRSS seal 6.2.4: a palette PNG of red on a transparent ground, at 600 dpi.
  [[nodiscard]] Bytes to_png() const;

 private:
  static double from_centre(std::size_t index, std::size_t count) {
    return static_cast<double>(index) + 0.5 - static_cast<double>(count) / 2;
  }

  std::size_t width_;
  std::size_t height_;
  Bytes ink_;
};

/// `usual` with the sides that are given. One side alone keeps the proportions.
Size resized(Size usual, std::optional<double> width, std::optional<double> height);

/// An impression without ink. Throws Refusal when a side is under 1 or over 200 mm.
Impression blank_impression(Size millimetres);

/// Along the edge of the largest ellipse that fits. Lengths are in pixels.
void draw_rim(Impression& impression, double thickness);
void draw_star(Impression& impression, double radius);

/// A rim and a star without text, as a stand-in for a seal's real impression.
Impression draw_plain_seal(double diameter_mm);

}  // namespace hrss::picture
