#include "placement/text_search.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>

#include "placement/plain_form.hpp"

namespace hrss::placement {
namespace {

double middle(const Box& box) { return box.y + box.height / 2; }

Box around(const Box& a, const Box& b) {
  const double x = std::min(a.x, b.x);
  const double y = std::min(a.y, b.y);
  return {x, y, std::max(a.x + a.width, b.x + b.width) - x, std::max(a.y + a.height, b.y + b.height) - y};
}

/// Anticlockwise, so that a line of so many quarter turns runs to the right.
Box turned_back(Box box, int quarter_turns) {
  for (int turn = 0; turn < quarter_turns % 4; ++turn) box = {box.y, -box.x - box.width, box.height, box.width};
  return box;
}

bool coincide(const Box& a, const Box& b) {
  constexpr double share = 0.3;
  return std::abs(a.x - b.x) < share * std::min(a.width, b.width) &&
         std::abs(a.y - b.y) < share * std::min(a.height, b.height);
}

/// Which glyphs are drawn over an earlier one of the same character.
std::vector<bool> find_overprints(const std::vector<Glyph>& glyphs) {
  // More than a page has lines. Without a bound, a column of one character would take quadratic time.
  constexpr std::size_t most_compared = 200;
  std::vector<std::size_t> order(glyphs.size());
  std::iota(order.begin(), order.end(), 0);
  const auto key = [&](std::size_t i) { return std::pair(glyphs[i].character, glyphs[i].box.x); };
  std::stable_sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return key(a) < key(b); });
  std::vector<bool> is_overprint(glyphs.size());
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Glyph& one = glyphs[order[i]];
    for (std::size_t j = i + 1; j < std::min(order.size(), i + most_compared); ++j) {
      const Glyph& other = glyphs[order[j]];
      if (other.character != one.character || other.box.x >= one.box.x + one.box.width) break;
      if (coincide(one.box, other.box)) is_overprint[std::max(order[i], order[j])] = true;
    }
  }
  return is_overprint;
}

/// Nothing when the glyphs only follow one another in the file, and stand apart on the page. Of text that goes
/// on in the next line, the part in the first: the middle of both could be an empty spot.
std::optional<Box> extent_of(std::span<const Glyph> run) {
  Box extent = run.front().box;
  const int turns = run.front().quarter_turns;
  bool wrapped = false;
  for (std::size_t i = 1; i < run.size(); ++i) {
    const Box previous = turned_back(run[i - 1].box, turns);
    const Box next = turned_back(run[i].box, turns);
    const double size = std::max(previous.height, next.height);
    const double down = middle(next) - middle(previous);
    const double gap = next.x - (previous.x + previous.width);
    // Forms space a label out by several characters.
    const bool follows =
        std::abs(down) <= size / 2 ? next.x >= previous.x - size / 10 && gap <= 8 * size : down > 0 && down <= 3 * size;
    if (!follows) return std::nullopt;
    wrapped = wrapped || next.x < previous.x - 3 * size;
    if (!wrapped) extent = around(extent, run[i].box);
  }
  return extent;
}

void search(const std::vector<Glyph>& glyphs, const std::u32string& wanted, std::vector<Box>& found) {
  const std::u32string all = characters_of(glyphs);
  for (std::size_t at = all.find(wanted); at != std::u32string::npos;) {
    const auto extent = extent_of(std::span(glyphs).subspan(at, wanted.size()));
    if (extent) found.push_back(*extent);
    at = all.find(wanted, at + (extent ? wanted.size() : 1));
  }
}

/// Into lines from the top, each from the left.
template <class Item, class BoxOf>
void sort_for_reading(std::vector<Item>& items, BoxOf box_of) {
  std::stable_sort(items.begin(), items.end(),
                   [&](const Item& a, const Item& b) { return middle(box_of(a)) < middle(box_of(b)); });
  for (auto line = items.begin(); line != items.end();) {
    const Box first = box_of(*line);
    const auto end = std::find_if(line + 1, items.end(),
                                  [&](const Item& item) { return middle(box_of(item)) > first.y + first.height; });
    std::stable_sort(line, end, [&](const Item& a, const Item& b) { return box_of(a).x < box_of(b).x; });
    line = end;
  }
}

}  // namespace

int quarter_turns_of(const Point& direction) {
  if (std::abs(direction.x) >= std::abs(direction.y)) return direction.x >= 0 ? 0 : 2;
  return direction.y > 0 ? 1 : 3;
}

std::vector<Glyph> as_read(std::vector<Glyph> glyphs) {
  std::erase_if(glyphs, [](const Glyph& glyph) {
    return !std::isfinite(glyph.box.x + glyph.box.y + glyph.box.width + glyph.box.height);
  });
  const std::vector<bool> is_overprint = find_overprints(glyphs);
  std::vector<Glyph> read;
  read.reserve(glyphs.size());
  for (std::size_t i = 0; i < glyphs.size(); ++i) {
    if (is_overprint[i]) continue;
    for (const char32_t part : plain_form(glyphs[i].character))
      read.push_back({part, glyphs[i].box, glyphs[i].quarter_turns});
  }
  return read;
}

std::u32string characters_of(const std::vector<Glyph>& glyphs) {
  std::u32string characters;
  for (const Glyph& glyph : glyphs) characters += glyph.character;
  return characters;
}

std::vector<Box> find_text(const std::vector<Glyph>& glyphs, const std::u32string& wanted) {
  std::vector<Box> found;
  if (wanted.empty()) return found;
  search(glyphs, wanted, found);
  for (int turns = 0; turns < 4; ++turns) {
    std::vector<Glyph> parallel = glyphs;
    std::erase_if(parallel, [&](const Glyph& glyph) { return glyph.quarter_turns != turns; });
    sort_for_reading(parallel, [&](const Glyph& glyph) { return turned_back(glyph.box, turns); });
    search(parallel, wanted, found);
  }
  sort_for_reading(found, [](const Box& box) { return box; });
  // Most places are found in both orders.
  const auto same_place = [](const Box& a, const Box& b) { return a.contains(b) || b.contains(a); };
  found.erase(std::unique(found.begin(), found.end(), same_place), found.end());
  return found;
}

}  // namespace hrss::placement
