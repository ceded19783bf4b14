// Internal: the header readers behind picture::inspect.
#pragma once

#include "picture/picture.hpp"

namespace hrss::picture {

inline constexpr double millimetres_per_inch = 25.4;

Info inspect_png(ByteView bytes);
Info inspect_jpeg(ByteView bytes);
Info inspect_gif(ByteView bytes);
Info inspect_bmp(ByteView bytes);
/// Nothing when the bytes are not an SVG document.
std::optional<Info> inspect_svg(ByteView bytes);

}  // namespace hrss::picture
