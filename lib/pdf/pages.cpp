#include "pdf/pages.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"

namespace hrss::pdf {
namespace {

/// Within a unit square whose y runs downwards.
Point turned(Point point, int quarter_turns) {
  for (int turn = 0; turn < quarter_turns; ++turn) point = {1 - point.y, point.x};
  return point;
}

Rectangle around(const Point& one, const Point& other) {
  return {std::min(one.x, other.x), std::min(one.y, other.y), std::max(one.x, other.x), std::max(one.y, other.y)};
}

/// ISO 32000-1 14.11.2.1. Readers take a page without a MediaBox for US Letter.
Rectangle shown_part(const Object& page) {
  const Rectangle media = rectangle_of(inherited(page, "/MediaBox")).value_or(Rectangle{0, 0, 612, 792});
  const Rectangle crop = rectangle_of(inherited(page, "/CropBox")).value_or(media);
  const Rectangle both{std::max(media[0], crop[0]), std::max(media[1], crop[1]), std::min(media[2], crop[2]),
                       std::min(media[3], crop[3])};
  return both[0] < both[2] && both[1] < both[3] ? both : media;
}

}  // namespace

std::optional<Rectangle> rectangle_of(const Object& array) {
  constexpr double furthest = 1e9;
  std::vector<Object> items = items_of(array);
  if (items.size() != 4 || !std::ranges::all_of(items, &Object::isNumber)) return std::nullopt;
  const auto number = [&](std::size_t i) { return std::clamp(number_of(items[i], 0), -furthest, furthest); };
  const Rectangle rectangle = around({number(0), number(1)}, {number(2), number(3)});
  return rectangle[0] < rectangle[2] && rectangle[1] < rectangle[3] ? std::optional(rectangle) : std::nullopt;
}

PageFrame::PageFrame(const Object& page) : shown_(shown_part(page)) {
  const double degrees = std::fmod(number_of(inherited(page, "/Rotate"), 0), 360);
  if (std::fmod(degrees, 90) == 0) quarter_turns_ = (static_cast<int>(degrees) / 90 + 4) % 4;
  if (const double unit = number_of(at(page, "/UserUnit"), 1); unit > 0.001 && unit <= 75'000)
    units_per_millimetre_ /= unit;
}

Box PageFrame::to_box(const Rectangle& rectangle) const {
  const Point size{shown_[2] - shown_[0], shown_[3] - shown_[1]};
  const Point shown_size = quarter_turns_ % 2 == 0 ? size : Point{size.y, size.x};
  const auto shown = [&](double x, double y) {
    const Point share = turned({(x - shown_[0]) / size.x, (shown_[3] - y) / size.y}, quarter_turns_);
    return Point{share.x * shown_size.x / units_per_millimetre_, share.y * shown_size.y / units_per_millimetre_};
  };
  const Rectangle edges = around(shown(rectangle[0], rectangle[1]), shown(rectangle[2], rectangle[3]));
  return {edges[0], edges[1], edges[2] - edges[0], edges[3] - edges[1]};
}

Rectangle PageFrame::to_rectangle(const Box& box) const {
  const Box whole = area();
  const auto own = [&](double x, double y) {
    const Point share = turned({x / whole.width, y / whole.height}, 4 - quarter_turns_);
    return Point{shown_[0] + share.x * (shown_[2] - shown_[0]), shown_[3] - share.y * (shown_[3] - shown_[1])};
  };
  return around(own(box.x, box.y), own(box.x + box.width, box.y + box.height));
}

bool PageTree::is_link(std::string_view key, int target) const {
  return (key.empty() || key == "/Parent" || key == "/Pages" || key == "/P" || key == "/Pg") && nodes.contains(target);
}

PageTree read_page_tree(Revision& revision, const std::function<void(const Object&, std::size_t)>& visit) {
  PageTree tree;
  std::vector<int> waiting{id_of(at(revision.catalog(), "/Pages"))};
  while (!waiting.empty()) {
    const int number = waiting.back();
    waiting.pop_back();
    revision.shed();
    Object node = revision.object(number);
    Object kids = at(node, "/Kids");
    const bool is_first_visit = tree.nodes.insert(number).second;
    if (!node.isDictionary() || (kids.isArray() && !is_first_visit))
      throw Malformed(code::pdf_damaged, {{"reason", "page tree (object " + std::to_string(number) + ')'}});
    if (kids.isArray()) {
      const std::vector<Object> items = items_of(kids);
      std::transform(items.rbegin(), items.rend(), std::back_inserter(waiting), id_of);
    } else {
      tree.pages.push_back(number);
      if (is_first_visit) visit(node, tree.pages.size());
    }
    if (waiting.size() + tree.pages.size() > limits::pdf_objects)
      throw Malformed(code::limit_pdf_objects, {{"limit", limits::pdf_objects}});
  }
  return tree;
}

}  // namespace hrss::pdf
