#include "placement/edge_seal.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "messages/stamping.hpp"

namespace hrss::placement {
namespace {

/// Less would vanish in a printer's margin.
constexpr double narrowest_slice = 2;

bool is_level(Edge edge) { return edge == Edge::top || edge == Edge::bottom; }

/// The top and bottom edges are the left and right ones of a page that is mirrored along its diagonal.
Box seen_from(Edge edge, const Box& box) { return is_level(edge) ? Box{box.y, box.x, box.height, box.width} : box; }

std::vector<Appearance> slices(Room& room, const std::vector<std::size_t>& pages, Edge edge, const SealShape& seal,
                               double along) {
  const Box whole = seen_from(edge, seal.whole);
  const Box ink = seen_from(edge, seal.ink);
  const bool is_far = edge == Edge::right || edge == Edge::bottom;
  const auto most = std::max<std::size_t>(1, static_cast<std::size_t>(ink.width / narrowest_slice));
  const std::size_t groups = (pages.size() + most - 1) / most;
  std::vector<Appearance> all;
  for (std::size_t group = 0; group < groups; ++group) {
    const std::size_t size = pages.size() / groups + (group < pages.size() % groups ? 1 : 0);
    const double slice = ink.width / static_cast<double>(size);
    for (std::size_t i = 0; i < size; ++i) {
      const std::size_t page = pages[all.size()];
      const Box area = seen_from(edge, room.area(page));
      // Fanned out at their left edges, the first page lies furthest to the right.
      const double before = ink.x + slice * static_cast<double>(is_far ? i : size - 1 - i);
      const Box box{area.x + (is_far ? area.width - slice : 0) - before, area.y + along, whole.width, whole.height};
      all.push_back({page, seen_from(edge, box), seen_from(edge, {before, 0, slice, whole.height})});
    }
  }
  return all;
}

double free_distance(Room& room, const std::vector<std::size_t>& pages, Edge edge, const SealShape& seal) {
  constexpr int most_tries = 40;
  const double length = seen_from(edge, seal.whole).height;
  double shortest = seen_from(edge, room.area(pages.front())).height;
  for (const std::size_t page : pages) shortest = std::min(shortest, seen_from(edge, room.area(page)).height);
  const double middle = (shortest - length) / 2;
  for (int tries = 0; tries < most_tries; ++tries) {
    const double away = std::ceil(tries / 2.0) * (length + usual_gap);
    if (away > middle) break;
    const double along = tries % 2 == 1 ? middle + away : middle - away;
    if (std::ranges::all_of(slices(room, pages, edge, seal, along),
                            [&](const Appearance& each) { return room.is_free(each); }))
      return along;
  }
  return middle;
}

}  // namespace

void place_edge_seal(Room& room, const Request& request, const SealShape& seal, std::optional<double> along) {
  const Edge edge = request.straddle.value();
  const std::vector<std::size_t> pages = request.straddle_pages.value_or(PageSet::all()).among(room.pages().count);
  if (pages.size() < 2) throw Refusal(code::straddle_needs_pages);
  for (const Appearance& slice :
       slices(room, pages, edge, seal, along ? *along : free_distance(room, pages, edge, seal)))
    room.take(slice);
}

}  // namespace hrss::placement
