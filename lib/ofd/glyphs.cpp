#include "ofd/glyphs.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/limits.hpp"

namespace hrss::ofd {
namespace {

/// GB/T 33190 11.3: a backslash and four hex digits stand for a character.
std::u32string characters_of(const std::string& text) {
  const std::u32string written = to_code_points(text);
  std::u32string characters;
  for (std::size_t at = 0; at < written.size(); ++at) {
    const std::u32string digits = written[at] == '\\' ? written.substr(at + 1, 4) : U"";
    const bool is_ascii = std::all_of(digits.begin(), digits.end(), [](char32_t c) { return c < 0x80; });
    const auto code =
        digits.size() == 4 && is_ascii ? from_hex(std::string(digits.begin(), digits.end())) : std::nullopt;
    characters += code ? static_cast<char32_t>((*code)[0] << 8 | (*code)[1]) : written[at];
    if (code) at += digits.size();
  }
  return characters;
}

/// `g 3 1.5` stands for 1.5 three times.
std::vector<double> deltas_of(const std::string& text, std::size_t wanted) {
  const std::vector<std::string_view> terms = words(text);
  std::vector<double> deltas;
  for (std::size_t at = 0; at < terms.size() && deltas.size() < wanted; ++at) {
    const bool repeats = terms[at] == "g" && at + 2 < terms.size();
    const std::size_t count = repeats ? parse_unsigned(terms[at + 1]).value_or(0) : 1;
    if (repeats) at += 2;
    deltas.insert(deltas.end(), std::min(count, wanted), parse_decimal(terms[at]).value_or(0));
  }
  return deltas;
}

using Matrix = std::array<double, 6>;

/// From an object's own space to the page's (GB/T 33190 8.5), given that of what holds it.
Matrix space_of(xml::Node object, const Matrix& outer) {
  const Box boundary = parse_box(xml::attribute(object, "Boundary")).value_or(Box{});
  Matrix own{1, 0, 0, 1, 0, 0};
  const auto written = parse_numbers(xml::attribute(object, "CTM"));
  if (written && written->size() == own.size()) std::copy(written->begin(), written->end(), own.begin());
  const double x = own[4] + boundary.x;
  const double y = own[5] + boundary.y;
  const auto& [a, b, c, d, e, f] = outer;
  return {a * own[0] + c * own[1], b * own[0] + d * own[1], a * own[2] + c * own[3],
          b * own[2] + d * own[3], a * x + c * y + e,       b * x + d * y + f};
}

Box on_page(const Box& box, const Matrix& space) {
  const auto& [a, b, c, d, e, f] = space;
  const double x = box.x + box.width / 2;
  const double y = box.y + box.height / 2;
  const double width = std::abs(a) * box.width + std::abs(c) * box.height;
  const double height = std::abs(b) * box.width + std::abs(d) * box.height;
  return {a * x + c * y + e - width / 2, b * x + d * y + f - height / 2, width, height};
}

[[noreturn]] void fail_as_too_full() { throw Malformed(code::limit_page_glyphs, {{"limit", limits::page_glyphs}}); }

void add_object(xml::Node object, const Matrix& space, std::vector<placement::Glyph>& glyphs) {
  // A Chinese glyph's square reaches about this far above the baseline.
  constexpr double ascent = 0.86;
  const auto number = [](xml::Node node, std::string_view name) {
    return parse_decimal(trim(xml::attribute(node, name)));
  };
  const int turns = placement::quarter_turns_of({space[0], space[1]});
  const double size = number(object, "Size").value_or(0);
  Point start;
  for (const xml::Node code : xml::children(object, "TextCode")) {
    start = {number(code, "X").value_or(start.x), number(code, "Y").value_or(start.y)};
    const std::u32string characters = characters_of(xml::raw_text(code));
    if (glyphs.size() + characters.size() > limits::page_glyphs) fail_as_too_full();
    const std::vector<double> across = deltas_of(xml::attribute(code, "DeltaX"), characters.size());
    const std::vector<double> down = deltas_of(xml::attribute(code, "DeltaY"), characters.size());
    Point pen = start;
    for (std::size_t i = 0; i < characters.size(); ++i) {
      const double width = characters[i] < 0x80 ? size / 2 : size;
      glyphs.push_back({characters[i], on_page({pen.x, pen.y - ascent * size, width, size}, space), turns});
      const double step_down = i < down.size() ? down[i] : 0;
      pen = {pen.x + (i < across.size() ? across[i] : (step_down == 0 ? width : 0)), pen.y + step_down};
    }
  }
}

}  // namespace

void GlyphCollector::add_children(xml::Node parent, const Matrix& to_page, int depth) {
  for (const xml::Node node : parent.children()) {
    // Units can hold themselves, or many copies of one another.
    if (++nodes_visited_ > 2 * limits::xml_nodes || depth > limits::xml_depth) fail_as_too_full();
    if (xml::attribute(node, "Visible") == "false") continue;
    const std::string_view name = xml::name(node);
    if (name == "TextObject") {
      add_object(node, space_of(node, to_page), glyphs_);
    } else if (name == "CompositeObject") {
      const xml::Node unit = find_unit_(std::string(trim(xml::attribute(node, "ResourceID"))));
      add_children(unit, space_of(node, to_page), depth + 1);
    } else {
      add_children(node, name == "Appearance" ? space_of(node, to_page) : to_page, depth + 1);
    }
  }
}

}  // namespace hrss::ofd
