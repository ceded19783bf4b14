#pragma once

#include <optional>

#include "base/box.hpp"
#include "base/bytes.hpp"
#include "picture/picture.hpp"

namespace hrss::picture {

/// A picture's pixels, row by row and deflated, for formats that cannot hold its file as it is.
struct Packed {
  std::size_t width = 0;
  std::size_t height = 0;
  /// Red, green and blue.
  Bytes colours;
  /// Empty for an opaque picture.
  Bytes opacities;
};

/// `stated` is the size that its seal gives it. Nothing unless it is PNG, JPG, GIF or BMP. Throws Refusal for damage.
std::optional<Packed> pack(ByteView picture, Size stated);

/// The picture without its blank margins, at that size. All of it, if it has no pixels or no ink.
Box ink_extent(ByteView picture, Size stated);

}  // namespace hrss::picture
