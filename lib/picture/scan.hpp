// Internal: the decoders behind picture::normalize.
#pragma once

#include <algorithm>

#include "base/bytes.hpp"
#include "base/error.hpp"
#include "base/limits.hpp"

namespace hrss::picture {

/// How light each pixel is, from 0 to 255, row by row.
struct Scan {
  Scan(std::uint32_t columns, std::uint32_t rows) : width(columns), height(rows) {
    if (std::uint64_t{columns} * rows > limits::scan_pixels) {
      throw Refusal(Code::scan_too_large, {{"width", columns}, {"height", rows}, {"limit", limits::scan_pixels}});
    }
    lightness.resize(width * height);
  }

  [[nodiscard]] std::uint8_t at(std::size_t x, std::size_t y) const { return lightness[y * width + x]; }

  std::size_t width;
  std::size_t height;
  Bytes lightness;
};

/// Ink of any colour absorbs at least one of red, green and blue, and paper none.
inline std::uint8_t darkest_channel(const std::uint8_t* pixel) { return std::min({pixel[0], pixel[1], pixel[2]}); }

/// Both throw Refusal for a damaged or oversized picture.
Scan decode_png(ByteView bytes);
Scan decode_jpeg(ByteView bytes);

}  // namespace hrss::picture
