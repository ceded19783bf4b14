#include "picture/decode.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/pictures.hpp"
#include "picture/picture.hpp"

namespace hrss::picture {

void Canvas::start(std::size_t columns, std::size_t rows) {
  if (columns * rows > limits::scan_pixels)
    throw Refusal(code::scan_too_large, {{"width", columns}, {"height", rows}, {"limit", limits::scan_pixels}});
  width = columns;
  height = rows;
  allocate(columns * rows);
}

bool decode(ByteView bytes, Canvas& canvas) {
  const std::string_view type = type_of(bytes);
  if (type.empty() || type == "SVG") return false;
  (type == "PNG" ? decode_png : (type == "JPG" ? decode_jpeg : decode_gif_or_bmp))(bytes, canvas);
  return true;
}

}  // namespace hrss::picture
