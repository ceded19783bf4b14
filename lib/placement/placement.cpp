#include "placement/placement.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "messages/stamping.hpp"

namespace hrss::placement {
namespace {

constexpr double usual_margin = 20;

Facts facts_of(const Appearance& appearance, const Box& area) {
  return {{"page", appearance.page + 1},
          {"box", format_box(appearance.box)},
          {"width", format_length(area.width)},
          {"height", format_length(area.height)}};
}

void require_on_page(const Appearance& appearance, const Box& area) {
  Box shown = appearance.box;
  if (const auto& clip = appearance.clip) shown = {shown.x + clip->x, shown.y + clip->y, clip->width, clip->height};
  if (!area.contains(shown)) throw Refusal(code::seal_off_page, facts_of(appearance, area));
}

std::size_t index_of(std::size_t number, const Pages& pages) {
  if (number > pages.count) throw Refusal(code::no_such_page, {{"page", number}, {"count", pages.count}});
  return (number == last ? pages.count : number) - 1;
}

Appearance at_position(const Request& request, const Pages& pages, Box seal) {
  const std::size_t page = index_of(request.page.value_or(last), pages);
  const Box area = pages.area(page);
  const auto near_far_edge = [](double room) { return room - std::min(usual_margin, room / 2); };
  const Point corner = request.position.value_or(
      Point{near_far_edge(area.width - seal.width), near_far_edge(area.height - seal.height)});
  seal.x = area.x + corner.x;
  seal.y = area.y + corner.y;
  require_on_page({page, seal}, area);
  return {page, seal};
}

Appearance find_keyword(const Request& request, const Pages& pages, Messages& warnings) {
  const std::size_t first = request.page ? index_of(*request.page, pages) : 0;
  std::vector<Appearance> found;
  for (std::size_t page = first; page < (request.page ? first + 1 : pages.count); ++page) {
    for (const Box& box : pages.find(page, *request.keyword)) found.push_back({page, box});
  }
  const Facts facts{{"keyword", *request.keyword}, {"count", found.size()}};
  const std::size_t wanted = request.occurrence.value_or(1);
  if (found.empty()) throw Refusal(code::keyword_not_found, facts);
  if (wanted > found.size()) throw Refusal(code::no_such_occurrence, facts);
  if (!request.occurrence && found.size() > 1) warnings.push_back({code::keyword_repeats, facts});
  return wanted == last ? found.back() : found[wanted - 1];
}

Appearance on_keyword(const Request& request, const Pages& pages, Box seal, Messages& warnings) {
  const Appearance text = find_keyword(request, pages, warnings);
  const Box area = pages.area(text.page);
  seal.x = text.box.x + (text.box.width - seal.width) / 2;
  seal.y = text.box.y + (text.box.height - seal.height) / 2;
  if (!area.contains(seal)) {
    seal.x = std::max(area.x, std::min(seal.x, area.x + area.width - seal.width));
    seal.y = std::max(area.y, std::min(seal.y, area.y + area.height - seal.height));
    warnings.push_back({code::seal_moved_onto_page, facts_of({text.page, seal}, area)});
  }
  require_on_page({text.page, seal}, area);
  return {text.page, seal};
}

/// 骑缝章: each page shows the next slice at its edge, all at one height so that they join up.
std::vector<Appearance> across_edges(const Request& request, const Pages& pages, const Box& seal) {
  if (pages.count < 2) throw Refusal(code::straddle_needs_pages);
  std::vector<Box> areas;
  for (std::size_t page = 0; page < pages.count; ++page) areas.push_back(pages.area(page));
  const double lowest = std::min_element(areas.begin(), areas.end(), [](const Box& a, const Box& b) {
                          return a.height < b.height;
                        })->height;
  const double top = request.position ? request.position->y : (lowest - seal.height) / 2;
  const double slice = seal.width / static_cast<double>(pages.count);
  std::vector<Appearance> appearances;
  for (const Box& area : areas) {
    // Fanned out at their left edges, the first page lies furthest to the right.
    const std::size_t slices_before =
        request.straddle == Edge::right ? appearances.size() : pages.count - 1 - appearances.size();
    const double before = slice * static_cast<double>(slices_before);
    const double edge = request.straddle == Edge::right ? area.width - slice : 0;
    appearances.push_back({appearances.size(),
                           {area.x + edge - before, area.y + top, seal.width, seal.height},
                           Box{before, 0, slice, seal.height}});
    require_on_page(appearances.back(), area);
  }
  return appearances;
}

}  // namespace

std::vector<Appearance> place(const Request& request, const Pages& pages, double width, double height,
                              Messages& warnings) {
  if (request.invisible) return {};
  if (pages.count == 0) throw Refusal(code::no_such_page, {{"page", 1}, {"count", 0}});
  if (width <= 0 || height <= 0) throw Refusal(code::seal_without_size);
  const Box seal{0, 0, width, height};
  if (request.straddle) return across_edges(request, pages, seal);
  return {request.keyword ? on_keyword(request, pages, seal, warnings) : at_position(request, pages, seal)};
}

}  // namespace hrss::placement
