#pragma once

#include <cstddef>
#include <vector>

#include "base/bytes.hpp"

namespace hrss::picture {

inline constexpr double registered_pixels_per_millimetre = 600 / 25.4;

/// Where a seal leaves ink, at 600 dpi.
class Impression {
 public:
  Impression(std::size_t width, std::size_t height) : width_(width), height_(height), ink_(width * height) {}

  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::size_t height() const { return height_; }
  void set_ink(std::size_t x, std::size_t y) { ink_.at(y * width_ + x) = 1; }

  /// The registered form of HRSS seal 6.2.4: a palette PNG of red on a transparent ground, at 600 dpi.
  [[nodiscard]] Bytes to_png() const;

 private:
  std::size_t width_;
  std::size_t height_;
  Bytes ink_;
};

/// A rim and a star without text, as a stand-in for a seal's real impression.
Impression draw_plain_seal(double diameter_mm);

}  // namespace hrss::picture
