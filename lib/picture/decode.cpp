#include "picture/decode.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/pictures.hpp"
#include "picture/picture.hpp"

namespace hrss::picture {
namespace {

/// Passes each stored pixel on to its place in the upright picture.
class Turner final : public Canvas {
 public:
  Turner(Canvas& upright, Orientation orientation) : upright_(upright), orientation_(orientation) {}

  void set(std::size_t index, const Colour& colour) override {
    std::size_t x = index % width;
    std::size_t y = index / width;
    if (orientation_.swaps_sides) std::swap(x, y);
    if (orientation_.mirrors_across) x = upright_.width - 1 - x;
    if (orientation_.mirrors_down) y = upright_.height - 1 - y;
    upright_.set(y * upright_.width + x, colour);
  }

 private:
  void allocate(std::size_t /*pixels*/) override {
    upright_.start(orientation_.swaps_sides ? height : width, orientation_.swaps_sides ? width : height);
  }

  Canvas& upright_;
  Orientation orientation_;
};

}  // namespace

void Canvas::start(std::size_t columns, std::size_t rows) {
  if (columns * rows > limits::scan_pixels)
    throw Refusal(code::scan_too_large, {{"width", columns}, {"height", rows}, {"limit", limits::scan_pixels}});
  width = columns;
  height = rows;
  allocate(columns * rows);
}

bool decode(ByteView bytes, Canvas& canvas) { return decode(bytes, canvas, inspect(bytes).orientation); }

bool decode(ByteView bytes, Canvas& canvas, Orientation orientation) {
  const std::string_view type = type_of(bytes);
  if (type.empty() || type == "SVG") return false;
  Turner turner(canvas, orientation);
  Canvas& target = orientation.is_upright() ? canvas : turner;
  (type == "PNG" ? decode_png : (type == "JPG" ? decode_jpeg : decode_gif_or_bmp))(bytes, target);
  return true;
}

}  // namespace hrss::picture
