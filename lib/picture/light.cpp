#include "picture/light.hpp"

#include <functional>

namespace hrss::picture {
namespace {

/// Mean lightness in coarse cells, which is fine enough for light and evens out noise.
struct Map {
  [[nodiscard]] bool is_at_edge(std::size_t cell) const {
    return cell < columns || cell >= cells.size() - columns || cell % columns == 0 || cell % columns == columns - 1;
  }

  std::size_t side;
  std::size_t columns;
  std::size_t rows;
  Bytes cells;
};

Map map_of(const Scan& scan) {
  constexpr std::size_t most_cells_across = 400;
  const std::size_t side = std::max(scan.width, scan.height) / most_cells_across + 1;
  Map map{side, (scan.width + side - 1) / side, (scan.height + side - 1) / side, {}};
  map.cells.reserve(map.columns * map.rows);
  for (std::size_t top = 0; top < scan.height; top += side) {
    for (std::size_t left = 0; left < scan.width; left += side) {
      const std::size_t right = std::min(left + side, scan.width);
      const std::size_t bottom = std::min(top + side, scan.height);
      std::size_t sum = 0;
      for (std::size_t y = top; y < bottom; ++y) {
        for (std::size_t x = left; x < right; ++x) sum += scan.at(x, y);
      }
      map.cells.push_back(static_cast<std::uint8_t>(sum / ((right - left) * (bottom - top))));
    }
  }
  return map;
}

/// Gives each cell the best value within `reach` cells of it. Each round triples the distance covered.
template <class IsBetter>
Map spread(Map map, std::size_t reach, IsBetter is_better) {
  const auto along = [&](std::size_t stride, std::size_t count, std::size_t step) {
    const Bytes before = map.cells;
    for (std::size_t cell = 0; cell < before.size(); ++cell) {
      const std::size_t place = cell / stride % count;
      const std::uint8_t back = before[cell - std::min(step, place) * stride];
      const std::uint8_t ahead = before[cell + std::min(step, count - 1 - place) * stride];
      const std::uint8_t best = is_better(back, ahead) ? back : ahead;
      if (is_better(best, before[cell])) map.cells[cell] = best;
    }
  };
  for (std::size_t covered = 0; covered < reach;) {
    const std::size_t step = std::min(2 * covered + 1, reach - covered);
    along(1, map.columns, step);
    along(map.columns, map.rows, step);
    covered += step;
  }
  return map;
}

/// A morphological closing: wipes out whatever is dark and narrower than twice `reach`, and leaves the edge of a wider
/// shadow where it is.
Map without_strokes(const Map& map, std::size_t reach) {
  return spread(spread(map, reach, std::greater<>()), reach, std::less<>());
}

/// Raises each dark patch to the lowest level at which it could drain to the picture's edge.
Bytes flooded(const Map& map) {
  Bytes levels(map.cells.size());
  std::vector<bool> is_reached(map.cells.size());
  std::array<std::vector<std::size_t>, 256> waiting;
  const auto reach = [&](std::size_t cell, std::uint8_t level) {
    if (is_reached[cell]) return;
    is_reached[cell] = true;
    levels[cell] = std::max(level, map.cells[cell]);
    waiting[levels[cell]].push_back(cell);
  };
  for (std::size_t cell = 0; cell < levels.size(); ++cell) {
    if (map.is_at_edge(cell)) reach(cell, 0);
  }
  for (std::vector<std::size_t>& open : waiting) {
    while (!open.empty()) {
      const std::size_t cell = open.back();
      open.pop_back();
      if (cell % map.columns != 0) reach(cell - 1, levels[cell]);
      if (cell % map.columns != map.columns - 1) reach(cell + 1, levels[cell]);
      if (cell >= map.columns) reach(cell - map.columns, levels[cell]);
      if (cell + map.columns < levels.size()) reach(cell + map.columns, levels[cell]);
    }
  }
  return levels;
}

/// Something dark lies within a wide margin of paper.
bool has_island(const Map& map) {
  const std::size_t reach = std::min(map.columns, map.rows) / 30 + 1;
  const Map wide_paper = spread(spread(map, reach, std::less<>()), reach, std::greater<>());
  const Bytes drained = flooded(wide_paper);
  std::size_t enclosed = 0;
  for (std::size_t cell = 0; cell < drained.size(); ++cell) {
    if (wide_paper.cells[cell] * 4 < drained[cell] * 3) ++enclosed;
  }
  return enclosed * 100 > drained.size();
}

/// Most of the edge is dark, and not because a table shows all around the sheet.
bool is_cropped_to_ink(const Map& map, const Map& broad) {
  std::size_t edge = 0;
  std::size_t inked = 0;
  for (std::size_t cell = 0; cell < map.cells.size(); ++cell) {
    if (!map.is_at_edge(cell)) continue;
    ++edge;
    if (map.cells[cell] * 5 < broad.cells[cell] * 3) ++inked;
  }
  return inked * 4 >= edge * 3 && !has_island(map);
}

/// How light bare paper would be in each cell. A shadow comes in from the picture's edge, whereas a solid part of a
/// seal, such as its star, has paper all around it.
Map paper_of(const Map& map) {
  const std::size_t shorter = std::min(map.columns, map.rows);
  Map broad = without_strokes(map, shorter / 4 + 1);
  if (is_cropped_to_ink(map, broad)) return broad;
  Map paper = without_strokes(map, shorter / 24 + 1);
  const Bytes drained = flooded(paper);
  for (std::size_t cell = 0; cell < drained.size(); ++cell) {
    if (paper.cells[cell] * 10 < drained[cell] * 9) paper.cells[cell] = std::max(drained[cell], broad.cells[cell]);
  }
  // A cell on a shadow's edge takes the darker side, or the edge would be left as a line.
  return spread(paper, 1, std::less<>());
}

/// The summed colour of a sample of the lightest pixels, which are paper even in a seal that is mostly ink.
std::array<std::size_t, 3> paper_colour(const Bytes& samples) {
  const std::size_t step = 3 * (samples.size() / 300'000 + 1);
  std::array<std::array<std::size_t, 4>, 256> by_lightness{};
  for (std::size_t at = 0; at < samples.size(); at += step) {
    auto& sums = by_lightness[(samples[at] + samples[at + 1] + samples[at + 2]) / 3];
    for (std::size_t i = 0; i < 3; ++i) sums[i] += samples[at + i];
    ++sums[3];
  }
  std::array<std::size_t, 3> colour{1, 1, 1};
  const std::size_t wanted = samples.size() / step / 10;
  for (std::size_t level = by_lightness.size(), seen = 0; level > 0 && seen <= wanted;) {
    const auto& sums = by_lightness[--level];
    for (std::size_t i = 0; i < 3; ++i) colour[i] += sums[i];
    seen += sums[3];
  }
  return colour;
}

}  // namespace

void balance_white(Photo& photo) {
  const std::array<std::size_t, 3> paper = paper_colour(photo.samples);
  const std::size_t strongest = std::ranges::max(paper);
  for (std::size_t i = 0; i < 3; ++i) {
    std::array<std::uint8_t, 256> balanced{};
    for (std::size_t level = 0; level < balanced.size(); ++level)
      balanced[level] = static_cast<std::uint8_t>(std::min<std::size_t>(level * strongest / paper[i], 255));
    for (std::size_t at = i; at < photo.samples.size(); at += 3) photo.samples[at] = balanced[photo.samples[at]];
  }
}

Scan level_light(const Photo& photo) {
  Scan scan;
  scan.start(photo.width, photo.height);
  const std::uint8_t* pixel = photo.samples.data();
  for (std::size_t i = 0; i < scan.lightness.size(); ++i, pixel += 3)
    scan.lightness[i] = std::min(pixel[0], std::min(pixel[1], pixel[2]));
  const Map paper = paper_of(map_of(scan));
  // Where there is next to no light, dividing by it would turn noise into ink.
  constexpr int least_light = 60;
  for (std::size_t y = 0; y < scan.height; ++y) {
    for (std::size_t x = 0; x < scan.width; ++x) {
      const int light = paper.cells[y / paper.side * paper.columns + x / paper.side];
      std::uint8_t& level = scan.lightness[y * scan.width + x];
      level = static_cast<std::uint8_t>(255 - std::max(light - level, 0) * 255 / std::max(light, least_light));
    }
  }
  return scan;
}

}  // namespace hrss::picture
