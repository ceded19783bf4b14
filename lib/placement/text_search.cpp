#include "placement/text_search.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "base/unicode.hpp"

namespace hrss::placement {
namespace {

bool is_space(char32_t c) { return c <= ' ' || c == 0xa0 || c == 0x3000; }

double middle(const Box& box) { return box.y + box.height / 2; }

Box around(const Box& a, const Box& b) {
  const double x = std::min(a.x, b.x);
  const double y = std::min(a.y, b.y);
  return {x, y, std::max(a.x + a.width, b.x + b.width) - x, std::max(a.y + a.height, b.y + b.height) - y};
}

/// Nothing when the glyphs only follow one another in the file, and stand apart on the page. Of text that goes
/// on in the next line, the part in the first: the middle of both could be an empty spot.
std::optional<Box> extent_of(std::span<const Glyph> run) {
  Box extent = run.front().box;
  bool wrapped = false;
  for (std::size_t i = 1; i < run.size(); ++i) {
    const Box& previous = run[i - 1].box;
    const Box& next = run[i].box;
    const double size = std::max(previous.height, next.height);
    const double down = middle(next) - middle(previous);
    const double gap = next.x - (previous.x + previous.width);
    // Forms space a label out by several characters.
    const bool follows =
        std::abs(down) <= size / 2 ? next.x >= previous.x && gap <= 8 * size : down > 0 && down <= 3 * size;
    if (!follows) return std::nullopt;
    wrapped = wrapped || next.x < previous.x - 3 * size;
    if (!wrapped) extent = around(extent, next);
  }
  return extent;
}

void search(const std::vector<Glyph>& glyphs, const std::u32string& wanted, std::vector<Box>& found) {
  std::u32string all;
  for (const Glyph& glyph : glyphs) all += glyph.character;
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

std::vector<Box> find_text(std::vector<Glyph> glyphs, const std::string& text) {
  std::u32string wanted = to_code_points(text);
  std::erase_if(wanted, is_space);
  std::erase_if(glyphs, [](const Glyph& glyph) {
    const Box& box = glyph.box;
    return is_space(glyph.character) || !std::isfinite(box.x + box.y + box.width + box.height);
  });
  std::vector<Box> found;
  if (wanted.empty()) return found;
  search(glyphs, wanted, found);
  sort_for_reading(glyphs, [](const Glyph& glyph) { return glyph.box; });
  search(glyphs, wanted, found);
  sort_for_reading(found, [](const Box& box) { return box; });
  // Most places are found in both orders.
  const auto same_place = [](const Box& a, const Box& b) { return a.contains(b) || b.contains(a); };
  found.erase(std::unique(found.begin(), found.end(), same_place), found.end());
  return found;
}

}  // namespace hrss::placement
