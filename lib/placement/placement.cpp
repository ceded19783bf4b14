#include "placement/placement.hpp"

#include <algorithm>
#include <utility>

#include "base/error.hpp"
#include "messages/stamping.hpp"
#include "placement/edge_seal.hpp"
#include "placement/keyword.hpp"

namespace hrss::placement {
namespace {

constexpr double usual_margin = 20;

/// The lower right; if that is taken, the first free place to its left, and then in the rows above.
Appearance usual_place(Room& room, std::size_t page, const Box& seal) {
  constexpr int most_in_line = 50;
  const Box area = room.area(page);
  const auto near_far_edge = [](double space) { return space - std::min(usual_margin, space / 2); };
  const Box corner{area.x + near_far_edge(area.width - seal.width), area.y + near_far_edge(area.height - seal.height),
                   seal.width, seal.height};
  for (int row = 0; row < most_in_line; ++row) {
    for (int column = 0; column < most_in_line; ++column) {
      const Appearance beside{page,
                              {corner.x - column * (seal.width + usual_gap), corner.y - row * (seal.height + usual_gap),
                               seal.width, seal.height}};
      if (area.contains(beside.box) && room.is_free(beside)) return beside;
    }
  }
  return {page, corner};
}

Appearance at_position(Room& room, std::size_t page, const Point& position, const Box& seal) {
  const Box& area = room.area(page);
  return {page, {area.x + position.x, area.y + position.y, seal.width, seal.height}};
}

Box centred_on(const Box& target, const Box& seal) {
  return {target.x + (target.width - seal.width) / 2, target.y + (target.height - seal.height) / 2, seal.width,
          seal.height};
}

std::vector<Appearance> chosen_matches(const Request& request, const Pages& pages, Messages& warnings) {
  std::vector<Appearance> found =
      find_keyword(pages, request.pages.value_or(PageSet::all()).among(pages.count), *request.keyword);
  const Facts facts{{"keyword", *request.keyword}, {"count", found.size()}};
  const std::size_t wanted = request.occurrence.value_or(1);
  if (wanted == every) return found;
  if (wanted > found.size()) throw Refusal(code::no_such_occurrence, facts);
  if (!request.occurrence && found.size() > 1) warnings.push_back({code::keyword_repeats, facts});
  return {wanted == last ? found.back() : found[wanted - 1]};
}

void place_on_keyword(Room& room, const Request& request, const Box& seal, Messages& warnings) {
  bool has_moved = false;
  for (const Appearance& text : chosen_matches(request, room.pages(), warnings)) {
    const Box area = room.area(text.page);
    Box box = centred_on(text.box, seal);
    box.x += request.offset.x;
    box.y += request.offset.y;
    // An offset that takes even the middle off the page is a mistake, and is refused.
    if (!area.contains(box) && (area.contains(centred_on(box, {})) || !area.contains(centred_on(text.box, {})))) {
      box.x = std::max(area.x, std::min(box.x, area.x + area.width - box.width));
      box.y = std::max(area.y, std::min(box.y, area.y + area.height - box.height));
      if (!std::exchange(has_moved, true))
        warnings.push_back({code::seal_moved_onto_page, room.facts_of({text.page, box})});
    }
    room.take({text.page, box});
  }
}

void place_in_field(Room& room, const std::string& name, const Box& seal, Messages& warnings) {
  if (!room.pages().field) throw Refusal(code::format_without_fields);
  const std::optional<Appearance> field = room.pages().field(name);
  if (!field) return warnings.push_back({code::field_invisible, {{"name", name}}});
  const double scale = std::min({1.0, field->box.width / seal.width, field->box.height / seal.height});
  const Appearance fitted{field->page, centred_on(field->box, {0, 0, seal.width * scale, seal.height * scale})};
  if (scale < 0.99)
    warnings.push_back({code::seal_shrunk_to_field, {{"name", name}, {"width", format_length(fitted.box.width)}}});
  room.take(fitted);
}

/// Without --page, a position that has a 0 across the edge, or has no room for the seal, tells only how far along the
/// edge the slices go. Release 0.2 read every position beside an edge seal that way.
std::optional<double> distance_along_edge(Room& room, const Request& request, const Box& seal) {
  if (!request.straddle || !request.position || request.pages) return std::nullopt;
  const bool is_level = request.straddle == Edge::top || request.straddle == Edge::bottom;
  const auto [across, along] = is_level ? Point{request.position->y, request.position->x} : *request.position;
  const std::size_t page = room.pages().count - 1;
  const Point corner = is_level ? Point{0, across} : Point{across, 0};
  return across == 0 || !room.area(page).contains(at_position(room, page, corner, seal).box) ? std::optional(along)
                                                                                             : std::nullopt;
}

}  // namespace

std::vector<Appearance> place(const Request& request, const Pages& pages, const SealShape& seal, Messages& warnings) {
  if (request.invisible) return {};
  if (pages.count == 0) throw Refusal(code::no_such_page, {{"page", 1}, {"count", 0}});
  if (seal.whole.width <= 0 || seal.whole.height <= 0) throw Refusal(code::seal_without_size);
  Room room(pages);
  const std::optional<double> along = distance_along_edge(room, request, seal.whole);
  if (request.field) {
    place_in_field(room, *request.field, seal.whole, warnings);
  } else if (request.keyword) {
    place_on_keyword(room, request, seal.whole, warnings);
  } else if (!request.straddle || request.pages || (request.position && !along)) {
    if (request.straddle && !request.pages) warnings.emplace_back(code::position_beside_edge_seal);
    for (const std::size_t page : request.pages.value_or(PageSet::only(last)).among(pages.count))
      room.take(request.position ? at_position(room, page, *request.position, seal.whole)
                                 : usual_place(room, page, seal.whole));
  }
  if (request.straddle) place_edge_seal(room, request, seal, along);
  if (room.overlapping()) warnings.push_back({code::seal_on_another, room.facts_of(*room.overlapping())});
  return room.placed();
}

}  // namespace hrss::placement
