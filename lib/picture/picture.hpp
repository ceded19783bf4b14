#pragma once

#include <optional>
#include <string_view>

#include "base/bytes.hpp"

namespace hrss::picture {

struct Size {
  double width = 0;
  double height = 0;
};

/// What a picture's header says. No pixel is decoded.
struct Info {
  /// In pixels, or for SVG in any unit: good for the proportions.
  std::optional<Size> extent;
  std::optional<Size> millimetres;
  /// Its structure runs to its end.
  bool complete = false;
  /// A palette PNG of two colours at 600 dpi (HRSS seal 6.2.4).
  bool registered_form = false;
};

/// PNG, JPG, GIF, BMP or SVG, by content; empty for anything else.
std::string_view type_of(ByteView bytes);
/// The same as a media type.
std::string_view content_type_of(ByteView bytes);

/// A seal's picture type names this content, in any case and under any usual name.
bool type_fits(std::string_view declared, ByteView bytes);

Info inspect(ByteView bytes);

}  // namespace hrss::picture
