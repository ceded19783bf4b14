#pragma once

#include <optional>
#include <string_view>

#include "base/bytes.hpp"

namespace hrss::picture {

struct Size {
  double width = 0;
  double height = 0;
};

/// What turns the stored pixels upright, by Exif: first rows become columns, then the result is mirrored.
struct Orientation {
  [[nodiscard]] bool is_upright() const { return !swaps_sides && !mirrors_across && !mirrors_down; }

  bool swaps_sides = false;
  bool mirrors_across = false;
  bool mirrors_down = false;
};

/// What a picture's header says. No pixel is decoded. The sizes are those of the upright picture.
struct Info {
  /// In pixels, or for SVG in any unit: good for the proportions.
  std::optional<Size> extent;
  std::optional<Size> millimetres;
  /// Its structure runs to its end.
  bool complete = false;
  /// A palette PNG of two colours at 600 dpi (HRSS seal 6.2.4).
  bool registered_form = false;
  Orientation orientation;
  bool is_from_camera = false;
};

/// PNG, JPG, GIF, BMP or SVG, by content; empty for anything else.
std::string_view type_of(ByteView bytes);
/// The same as a media type.
std::string_view content_type_of(ByteView bytes);

/// A seal's picture type names this content, in any case and under any usual name.
bool type_fits(std::string_view declared, ByteView bytes);

Info inspect(ByteView bytes);

/// Throws CannotRun unless the picture's resolution can be taken for a measurement. `seal` is the size in mm that it
/// gives to the impression.
void require_known_size(const Info& info, Size seal);

}  // namespace hrss::picture
