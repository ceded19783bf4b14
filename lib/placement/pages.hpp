#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/box.hpp"

namespace hrss::placement {

/// One place where a seal shows. Pages count from 0 here, and all lengths are in mm from the top left.
struct Appearance {
  std::size_t page = 0;
  Box box;
  /// The part that shows, from the box's own corner.
  std::optional<Box> clip;

  /// That part, on the page.
  [[nodiscard]] Box shown() const {
    return clip ? Box{box.x + clip->x, box.y + clip->y, clip->width, clip->height} : box;
  }
};

struct Glyph {
  char32_t character = 0;
  Box box;
  /// Which way its line runs, clockwise: 0 is to the right, and 1 is down.
  int quarter_turns = 0;
};

/// What a format tells of its pages.
struct Pages {
  std::size_t count = 0;
  /// As the page is shown.
  std::function<Box(std::size_t)> area;
  /// Its visible characters, in the file's order.
  std::function<std::vector<Glyph>(std::size_t)> text;
  /// The place of the prepared signature field of that name; nothing for an invisible one. Throws Refusal when there
  /// is no such field. Empty for a format without fields.
  std::function<std::optional<Appearance>(const std::string&)> field;
  /// Where earlier seals show.
  std::vector<Appearance> taken;
};

}  // namespace hrss::placement
