#include "picture/ink.hpp"

#include <array>
#include <numeric>
#include <utility>

#include "base/error.hpp"
#include "messages/pictures.hpp"

namespace hrss::picture {
namespace {

using Histogram = std::array<std::size_t, 256>;

/// The level that `percent` of the pixels from level `from` up to `to` do not exceed; `from` if there are none.
std::size_t percentile(const Histogram& counts, std::size_t from, std::size_t to, std::size_t percent) {
  const std::size_t total = std::accumulate(counts.data() + from, counts.data() + to, std::size_t{0});
  std::size_t level = from;
  for (std::size_t seen = counts[level]; seen * 100 < total * percent;) seen += counts[++level];
  return level;
}

/// Halfway between typical paper and typical ink. A split by variance would cut through the shades of a nearly empty
/// page.
double threshold_of(const Scan& scan) {
  Histogram counts{};
  for (const std::uint8_t level : scan.lightness) ++counts[level];
  const std::size_t lightest = percentile(counts, 0, counts.size(), 95);
  const std::size_t paper = percentile(counts, lightest * 3 / 5, counts.size(), 50);
  const std::size_t palest_ink = paper * 3 / 4;
  return static_cast<double>(paper + percentile(counts, 0, palest_ink, 50)) / 2;
}

/// Ink that lies together.
struct Blot {
  void add(const Blot& other) {
    area = pixels == 0 ? other.area
                       : Area{std::min(area.left, other.area.left), std::min(area.top, other.area.top),
                              std::max(area.right, other.area.right), std::max(area.bottom, other.area.bottom)};
    pixels += other.pixels;
  }

  std::size_t pixels = 0;
  Area area;
};

/// The ink in coarse cells, which bound the memory and bridge the pores of a stroke.
class Grid {
 public:
  Grid(const Scan& scan, double threshold) {
    constexpr std::size_t most_cells_across = 1000;
    const std::size_t side = std::max(scan.width, scan.height) / most_cells_across + 1;
    // A frame of empty cells gives every inked one eight neighbours.
    columns_ = scan.width / side + 3;
    cells_.resize(columns_ * (scan.height / side + 3));
    for (std::size_t y = 0; y < scan.height; ++y) {
      for (std::size_t x = 0; x < scan.width; ++x) {
        if (scan.at(x, y) < threshold) cells_[(y / side + 1) * columns_ + x / side + 1].add({1, {x, y, x + 1, y + 1}});
      }
    }
  }

  std::vector<Blot> take_blots() {
    std::vector<Blot> blots;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
      if (cells_[cell].pixels != 0) blots.push_back(take_blot_at(cell));
    }
    return blots;
  }

 private:
  Blot take_blot_at(std::size_t first) {
    Blot blot = std::exchange(cells_[first], {});
    for (std::vector<std::size_t> open{first}; !open.empty();) {
      const std::size_t cell = open.back();
      open.pop_back();
      for (const std::size_t middle : {cell - columns_, cell, cell + columns_}) {
        for (const std::size_t next : {middle - 1, middle, middle + 1}) {
          if (cells_[next].pixels == 0) continue;
          blot.add(std::exchange(cells_[next], {}));
          open.push_back(next);
        }
      }
    }
    return blot;
  }

  std::size_t columns_ = 0;
  std::vector<Blot> cells_;
};

std::size_t longer_side(const Area& area) { return std::max(area.width(), area.height()); }

bool is_near(const Area& small, const Area& large) {
  const std::size_t gap = longer_side(large) / 30;
  return small.left <= large.right + gap && large.left <= small.right + gap && small.top <= large.bottom + gap &&
         large.top <= small.bottom + gap;
}

/// The large blots, and the lesser ones beside them, such as pieces of a broken rim. The rest is dust.
Area area_without_specks(const std::vector<Blot>& blots) {
  std::size_t largest = 0;
  for (const Blot& blot : blots) largest = std::max(largest, blot.pixels);
  constexpr std::size_t largest_speck = 30;
  if (largest <= largest_speck) throw Refusal(code::scan_blank);
  Blot body;
  for (const Blot& blot : blots) {
    if (blot.pixels > largest_speck && blot.pixels * 25 >= largest) body.add(blot);
  }
  Blot whole = body;
  for (const Blot& blot : blots) {
    if (blot.pixels * 500 >= largest && is_near(blot.area, body.area)) whole.add(blot);
  }
  return whole.area;
}

}  // namespace

Ink find_ink(const Scan& scan) {
  const double threshold = threshold_of(scan);
  return {threshold, area_without_specks(Grid(scan, threshold).take_blots())};
}

}  // namespace hrss::picture
