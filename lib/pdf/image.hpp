#pragma once

#include "seal/seal.hpp"

namespace hrss::pdf {

/// A seal's picture as the data of image XObjects (ISO 32000-1 8.9.5), deflated.
struct Image {
  std::size_t width = 0;
  std::size_t height = 0;
  Bytes colours;
  /// Empty for an opaque picture.
  Bytes opacities;
};

/// Throws Refusal for a picture that is not PNG, JPG, GIF or BMP, or is damaged.
Image encode_image(const seal::Picture& picture);

}  // namespace hrss::pdf
