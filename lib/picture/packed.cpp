#include "picture/packed.hpp"

#include <zlib.h>

#include <algorithm>
#include <numeric>

#include "base/error.hpp"
#include "picture/decode.hpp"
#include "picture/scan.hpp"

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

/// Where the ink begins and ends, from 0 to 1, given its amount in each line. Specks in the margins do not count.
std::pair<double, double> inked_share(const std::vector<std::size_t>& lines) {
  const std::size_t specks = std::accumulate(lines.begin(), lines.end(), std::size_t{0}) / 2000;
  const auto blank_share = [&](auto line, auto end) {
    const auto start = line;
    for (std::size_t passed = 0; line != end && (passed += *line) <= specks;) ++line;
    return line == end ? 0 : static_cast<double>(line - start) / static_cast<double>(lines.size());
  };
  return {blank_share(lines.begin(), lines.end()), 1 - blank_share(lines.rbegin(), lines.rend())};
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

Box ink_extent(ByteView picture, Size stated) {
  // Lighter than this is paper, or the noise of a JPEG.
  constexpr std::uint8_t lightest_ink = 200;
  const Box whole{0, 0, stated.width, stated.height};
  Scan scan;
  try {
    if (!decode(picture, scan, orientation_of(picture, stated))) return whole;
  } catch (const Refusal&) {
    return whole;
  }
  std::vector<std::size_t> columns(scan.width);
  std::vector<std::size_t> rows(scan.height);
  for (std::size_t y = 0; y < scan.height; ++y) {
    for (std::size_t x = 0; x < scan.width; ++x) {
      const std::size_t ink = scan.at(x, y) <= lightest_ink ? 1 : 0;
      columns[x] += ink;
      rows[y] += ink;
    }
  }
  const auto [left, right] = inked_share(columns);
  const auto [top, bottom] = inked_share(rows);
  return {left * stated.width, top * stated.height, (right - left) * stated.width, (bottom - top) * stated.height};
}

}  // namespace hrss::picture
