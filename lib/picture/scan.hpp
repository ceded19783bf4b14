// Internal: what picture::normalize works on.
#pragma once

#include <algorithm>

#include "picture/decode.hpp"

namespace hrss::picture {

/// How light each pixel is on white paper, from 0 to 255, row by row.
struct Scan final : Canvas {
  [[nodiscard]] std::uint8_t at(std::size_t x, std::size_t y) const { return lightness[y * width + x]; }

  /// Ink of any colour absorbs at least one of red, green and blue, and paper none.
  void set(std::size_t index, const Colour& colour) override {
    const int darkness = 255 - std::min({colour[0], colour[1], colour[2]});
    lightness[index] = static_cast<std::uint8_t>(255 - darkness * colour[3] / 255);
  }

  Bytes lightness;

 private:
  void allocate(std::size_t pixels) override { lightness.resize(pixels); }
};

/// The red, green and blue of each pixel, row by row. Transparent pixels show white paper.
struct Photo final : Canvas {
  void set(std::size_t index, const Colour& colour) override {
    for (std::size_t i = 0; i < 3; ++i)
      samples[3 * index + i] = static_cast<std::uint8_t>(255 - (255 - colour[i]) * colour[3] / 255);
  }

  Bytes samples;

 private:
  void allocate(std::size_t pixels) override { samples.resize(3 * pixels); }
};

}  // namespace hrss::picture
