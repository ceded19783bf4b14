#include "placement/room.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/stamping.hpp"

namespace hrss::placement {
namespace {

bool overlap(const Box& a, const Box& b) {
  constexpr double slack = 0.01;
  return std::min(a.x + a.width, b.x + b.width) - std::max(a.x, b.x) > slack &&
         std::min(a.y + a.height, b.y + b.height) - std::max(a.y, b.y) > slack;
}

}  // namespace

Room::Room(const Pages& pages) : pages_(pages) {
  for (const Appearance& each : pages.taken) taken_.emplace(each.page, each.shown());
}

const Box& Room::area(std::size_t page) {
  const auto known = areas_.find(page);
  return known != areas_.end() ? known->second : areas_[page] = pages_.area(page);
}

bool Room::is_free(const Appearance& appearance) const {
  const auto [first, end] = taken_.equal_range(appearance.page);
  return std::none_of(first, end, [&](const auto& each) { return overlap(each.second, appearance.shown()); });
}

void Room::take(const Appearance& appearance) {
  if (placed_.size() == limits::package_entries)
    throw Refusal(code::limit_values, {{"limit", limits::package_entries}});
  if (!area(appearance.page).contains(appearance.shown())) throw Refusal(code::seal_off_page, facts_of(appearance));
  if (!overlapping_ && !is_free(appearance)) overlapping_ = appearance;
  taken_.emplace(appearance.page, appearance.shown());
  placed_.push_back(appearance);
}

Facts Room::facts_of(const Appearance& appearance) {
  const Box& page = area(appearance.page);
  return {{"page", appearance.page + 1},
          {"box", format_box(appearance.box)},
          {"width", format_length(page.width)},
          {"height", format_length(page.height)}};
}

}  // namespace hrss::placement
