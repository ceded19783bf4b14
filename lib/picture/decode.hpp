#pragma once

#include <array>
#include <cstdint>

#include "picture/picture.hpp"

namespace hrss::picture {

/// Red, green, blue and opacity.
using Colour = std::array<std::uint8_t, 4>;

/// Takes a picture's pixels in any order, so that each use keeps only what it needs of them.
class Canvas {
 public:
  virtual ~Canvas() = default;

  /// Throws Refusal past the limit on pixels.
  void start(std::size_t columns, std::size_t rows);
  virtual void set(std::size_t index, const Colour& colour) = 0;

  std::size_t width = 0;
  std::size_t height = 0;

 private:
  virtual void allocate(std::size_t pixels) = 0;
};

/// PNG, JPG, GIF or BMP, turned upright; false for anything else. Throws Refusal for a damaged or oversized picture.
bool decode(ByteView bytes, Canvas& canvas);
/// The same, turned this way whatever the picture says.
bool decode(ByteView bytes, Canvas& canvas, Orientation orientation);

/// These give the pixels as they are stored.
void decode_png(ByteView bytes, Canvas& canvas);
void decode_jpeg(ByteView bytes, Canvas& canvas);
void decode_gif_or_bmp(ByteView bytes, Canvas& canvas);

}  // namespace hrss::picture
