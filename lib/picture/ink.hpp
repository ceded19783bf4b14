// Internal: telling an impression from paper and dust.
#pragma once

#include <optional>

#include "picture/scan.hpp"

namespace hrss::picture {

/// A rectangle of pixels. `right` and `bottom` lie just outside it.
struct Area {
  [[nodiscard]] std::size_t width() const { return right - left; }
  [[nodiscard]] std::size_t height() const { return bottom - top; }

  std::size_t left = 0;
  std::size_t top = 0;
  std::size_t right = 0;
  std::size_t bottom = 0;
};

struct Ink {
  /// What is darker than this is ink.
  double threshold = 0;
  Area area;
  /// Around the connected piece that reaches furthest, which is usually the rim.
  Area outline;
};

/// Nothing when the scan shows only paper and specks.
std::optional<Ink> find_ink(const Scan& scan);

}  // namespace hrss::picture
