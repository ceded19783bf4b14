#include "pdf/structured_text.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/limits.hpp"
#include "placement/text_search.hpp"

namespace hrss::pdf {
namespace {

/// Upper left, upper right, lower left and lower right, as the character stands.
using Corners = std::array<Point, 4>;

/// `opening` is all that precedes the value.
std::string_view attribute(std::string_view tag, std::string_view opening) {
  const std::size_t at = tag.rfind(opening);
  if (at == std::string_view::npos) return {};
  tag.remove_prefix(at + opening.size());
  return tag.substr(0, tag.find('"'));
}

double millimetres(std::string_view points) { return parse_decimal(points).value_or(0) * 25.4 / 72; }

char32_t character_of(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, char32_t>, 5> entities{
      {{"&lt;", '<'}, {"&gt;", '>'}, {"&amp;", '&'}, {"&quot;", '"'}, {"&apos;", '\''}}};
  for (const auto& [entity, character] : entities) {
    if (text == entity) return character;
  }
  std::uint32_t number = 0xfffd;
  if (text.starts_with("&#x"))
    std::from_chars(text.data() + 3, text.data() + text.size(), number, 16);
  else if (!text.empty())
    number = to_code_points(text).front();
  return number;
}

double distance(const Point& a, const Point& b) { return std::hypot(a.x - b.x, a.y - b.y); }

/// The corners go by the tallest glyphs of the font, which can span three lines. These go by its size.
Corners cut_to_size(const Corners& corners, const Point& origin, double size) {
  constexpr double ascent = 0.86;
  const double height = distance(corners[0], corners[2]);
  // The size of a Type 3 font may be in any unit.
  if (height <= size || size <= 0 || distance(corners[2], corners[3]) > 3 * size) return corners;
  const Point up{(corners[0].x - corners[2].x) * size / height, (corners[0].y - corners[2].y) * size / height};
  const auto corner = [&](double along, double above) {
    return Point{origin.x + along * (corners[3].x - corners[2].x) + above * up.x,
                 origin.y + along * (corners[3].y - corners[2].y) + above * up.y};
  };
  return {corner(0, ascent), corner(1, ascent), corner(0, ascent - 1), corner(1, ascent - 1)};
}

Box around(const Corners& corners) {
  const auto [left, right] = std::minmax({corners[0].x, corners[1].x, corners[2].x, corners[3].x});
  const auto [top, bottom] = std::minmax({corners[0].y, corners[1].y, corners[2].y, corners[3].y});
  return {left, top, right - left, bottom - top};
}

}  // namespace

void StructuredText::read(std::string_view piece) {
  for (std::size_t end = 0; (end = piece.find('\n')) != std::string_view::npos; piece.remove_prefix(end + 1)) {
    unread_ += piece.substr(0, end);
    read_tag(trim(unread_));
    unread_.clear();
  }
  unread_ += piece;
}

void StructuredText::read_tag(std::string_view tag) {
  if (tag.starts_with("<char ")) {
    read_character(tag);
  } else if (tag.starts_with("<font ")) {
    font_size_ = millimetres(attribute(tag, " size=\""));
  } else if (tag.starts_with("<line ")) {
    is_vertical_ = attribute(tag, " wmode=\"") == "1";
    const std::vector<std::string_view> parts = words(attribute(tag, " dir=\""));
    direction_ = parts.size() == 2 ? Point{millimetres(parts[0]), millimetres(parts[1])} : Point{1, 0};
  } else if (tag.starts_with("<page ")) {
    area_ = {0, 0, millimetres(attribute(tag, " width=\"")), millimetres(attribute(tag, " height=\""))};
  } else if (tag == "</page>") {
    pages_.push_back(glyphs_);
    glyphs_.clear();
  }
}

void StructuredText::read_character(std::string_view tag) {
  const std::vector<std::string_view> numbers = words(attribute(tag, " quad=\""));
  Corners corners;
  if (numbers.size() != 2 * corners.size()) return;
  for (std::size_t i = 0; i < corners.size(); ++i)
    corners.at(i) = {millimetres(numbers[2 * i]), millimetres(numbers[2 * i + 1])};
  const Point origin{millimetres(attribute(tag, " x=\"")), millimetres(attribute(tag, " y=\""))};
  const Box box = around(is_vertical_ ? corners : cut_to_size(corners, origin, font_size_));
  if (!area_.contains({box.x + box.width / 2, box.y + box.height / 2, 0, 0})) return;
  if (glyphs_.size() == limits::page_glyphs) throw Malformed(code::limit_page_glyphs, {{"limit", limits::page_glyphs}});
  glyphs_.push_back({character_of(attribute(tag, " c=\"")), box, placement::quarter_turns_of(direction_)});
}

}  // namespace hrss::pdf
