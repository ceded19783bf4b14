#include "pdf/image.hpp"

#include <zlib.h>

#include <algorithm>

#include "base/error.hpp"
#include "messages/stamping.hpp"
#include "picture/decode.hpp"

namespace hrss::pdf {
namespace {

struct Planes final : picture::Canvas {
  void set(std::size_t index, const picture::Colour& colour) override {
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
picture::Orientation orientation_of(const seal::Picture& picture) {
  const picture::Info info = picture::inspect(picture.data);
  if (!info.orientation.swaps_sides || !info.extent) return info.orientation;
  const double wider = static_cast<double>(picture.width_mm) - static_cast<double>(picture.height_mm);
  return wider * (info.extent->width - info.extent->height) < 0 ? picture::Orientation{} : info.orientation;
}

Bytes deflated(const Bytes& bytes) {
  uLongf size = compressBound(bytes.size());
  Bytes packed(size);
  if (compress(packed.data(), &size, bytes.data(), bytes.size()) != Z_OK) throw std::bad_alloc();
  return to_bytes(ByteView(packed).first(size));
}

}  // namespace

Image encode_image(const seal::Picture& picture) {
  Planes planes;
  if (!picture::decode(picture.data, planes, orientation_of(picture)))
    throw Refusal(code::picture_not_for_pdf, {{"type", picture.type}});
  spread_ink(planes);
  const bool is_opaque = std::ranges::all_of(planes.opacities, [](std::uint8_t opacity) { return opacity == 255; });
  return {planes.width, planes.height, deflated(planes.colours), is_opaque ? Bytes{} : deflated(planes.opacities)};
}

}  // namespace hrss::pdf
