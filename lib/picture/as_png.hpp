#pragma once

#include "base/bytes.hpp"

namespace hrss::picture {

/// Upright. Throws Refusal unless the picture is a whole PNG, JPG, GIF or BMP.
Bytes as_png(ByteView picture);

}  // namespace hrss::picture
