#include "picture/ink.hpp"

#include <array>
#include <numeric>
#include <utility>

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

constexpr std::size_t largest_speck = 30;

std::size_t size_of(const Area& area) { return area.width() * area.height(); }

/// Around the blot that reaches furthest.
Area outline_of(const std::vector<Blot>& blots) {
  Area outline;
  for (const Blot& blot : blots) {
    if (size_of(blot.area) > size_of(outline)) outline = blot.area;
  }
  return outline;
}

/// Drops what comes in from the picture's edge, such as the table, if it lies beside or around a whole impression.
/// An impression that was cropped closely touches the edge too, and stays.
void drop_surroundings(std::vector<Blot>& blots, const Scan& scan, double threshold) {
  const auto is_at_edge = [&](const Blot& blot) {
    return blot.area.left == 0 || blot.area.top == 0 || blot.area.right == scan.width ||
           blot.area.bottom == scan.height;
  };
  std::vector<Blot> inner = blots;
  std::erase_if(inner, is_at_edge);
  const Area outline = outline_of(inner);
  if (longer_side(outline) * 15 < std::min(scan.width, scan.height)) return;
  std::size_t all = 0;
  std::size_t enclosed = 0;
  std::size_t pieces = 0;
  for (const Blot& blot : inner) {
    if (blot.pixels <= largest_speck) continue;
    all += blot.pixels;
    if (!is_near(blot.area, outline)) continue;
    enclosed += blot.pixels;
    ++pieces;
  }
  const auto is_inked = [&](std::size_t x, std::size_t y) { return scan.at(x, y) < threshold; };
  const bool has_inked_corner = is_inked(0, 0) || is_inked(scan.width - 1, 0) || is_inked(0, scan.height - 1) ||
                                is_inked(scan.width - 1, scan.height - 1);
  const bool fills_picture = size_of(outline_of(blots)) * 10 >= scan.width * scan.height * 8;
  const bool is_whole = enclosed * 10 >= all * 9 && (!fills_picture || (has_inked_corner && pieces >= 5));
  if (is_whole) blots = std::move(inner);
}

/// The large blots, and the lesser ones beside them, such as pieces of a broken rim. The rest is dust.
std::optional<Area> area_without_specks(const std::vector<Blot>& blots) {
  std::size_t largest = 0;
  for (const Blot& blot : blots) largest = std::max(largest, blot.pixels);
  if (largest <= largest_speck) return std::nullopt;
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

std::optional<Ink> find_ink(const Scan& scan) {
  const double threshold = threshold_of(scan);
  std::vector<Blot> blots = Grid(scan, threshold).take_blots();
  drop_surroundings(blots, scan, threshold);
  const std::optional<Area> area = area_without_specks(blots);
  if (!area) return std::nullopt;
  return Ink{threshold, *area, outline_of(blots)};
}

}  // namespace hrss::picture
