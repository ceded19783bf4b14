#include "picture/packed.hpp"

#include <zlib.h>

#include <algorithm>

#include "base/error.hpp"
#include "picture/decode.hpp"

namespace hrss::picture {
namespace {

struct Planes final : Canvas {
  void set(std::size_t index, const Colour& colour) override {
    std::copy_n(colour.begin(), 3, &colours[3 * index]);
    opacities[index] = colour[3];
  }

  Bytes colours;
  Bytes opacities;

 private:
  void allocate(std::size_t pixels) override {
    colours.resize(3 * pixels);
    opacities.resize(pixels);
  }
};

/// Readers scale the colours and the mask apart, so whatever colour the clear pixels have would fringe the ink.
void spread_ink(Planes& planes) {
  const auto strongest =
      static_cast<std::size_t>(std::ranges::max_element(planes.opacities) - planes.opacities.begin());
  for (std::size_t i = 0; i < planes.opacities.size(); ++i) {
    if (planes.opacities[i] == 0 && i != strongest)
      std::copy_n(&planes.colours[3 * strongest], 3, &planes.colours[3 * i]);
  }
}

/// A seal that is wide where its upright picture is tall, or the reverse, was measured without regard to Exif. Turning
/// its picture would squash it.
Orientation orientation_of(ByteView picture, Size stated) {
  const Info info = inspect(picture);
  if (!info.orientation.swaps_sides || !info.extent) return info.orientation;
  const double wider = stated.width - stated.height;
  return wider * (info.extent->width - info.extent->height) < 0 ? Orientation{} : info.orientation;
}

Bytes deflated(const Bytes& bytes) {
  uLongf size = compressBound(bytes.size());
  Bytes packed(size);
  if (compress(packed.data(), &size, bytes.data(), bytes.size()) != Z_OK) throw std::bad_alloc();
  return to_bytes(ByteView(packed).first(size));
}

}  // namespace

std::optional<Packed> pack(ByteView picture, Size stated) {
  Planes planes;
  if (!decode(picture, planes, orientation_of(picture, stated))) return std::nullopt;
  spread_ink(planes);
  const bool is_opaque = std::ranges::all_of(planes.opacities, [](std::uint8_t opacity) { return opacity == 255; });
  return Packed{planes.width, planes.height, deflated(planes.colours),
                is_opaque ? Bytes{} : deflated(planes.opacities)};
}

}  // namespace hrss::picture
