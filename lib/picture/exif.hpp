// Internal: the few Exif tags that bear on how a picture is shown.
#pragma once

#include "picture/picture.hpp"

namespace hrss::picture {

struct Exif {
  Orientation orientation;
  std::optional<Size> dots_per_inch;
  bool is_from_camera = false;
};

/// Reads the TIFF structure of a JPEG's APP1 segment or a PNG's eXIf chunk. What is damaged counts as not stated.
Exif read_exif(ByteView tiff);

}  // namespace hrss::picture
