#include "picture/lettering.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "base/error.hpp"
#include "base/unicode.hpp"
#include "messages/pictures.hpp"

namespace hrss::picture {
namespace {

/// `em` no wider than `width`, and lower where it would become a sliver.
Size narrowed(Size em, double width, const std::string& text) {
  constexpr double narrowest_legible = 1.5;
  constexpr double tallest_proportion = 2.5;
  width = std::min(width, em.width);
  if (std::min(width, em.height) < narrowest_legible) throw Refusal(code::drawn_text_too_long, {{"text", text}});
  return {width, std::min(em.height, width * tallest_proportion)};
}

struct Pose {
  Point point;
  double angle = 0;
};

/// The place `depth` inside an ellipse, with the direction that points straight out from there.
Pose pose_inside(Size ellipse, double depth, double parameter) {
  const double angle = std::atan2(ellipse.height * std::sin(parameter), ellipse.width * std::cos(parameter));
  return {{ellipse.width / 2 * std::sin(parameter) - depth * std::sin(angle),
           depth * std::cos(angle) - ellipse.height / 2 * std::cos(parameter)},
          angle};
}

/// The curve under the characters' feet, where they are closest. An ellipse's length has no formula, so it is tabled.
class Baseline {
 public:
  explicit Baseline(const Arc& arc) : step_(arc.reach * std::numbers::pi / 180 / pieces) {
    const double depth = arc.inset + arc.em.height * 0.9;
    Point last = pose_inside(arc.ellipse, depth, 0).point;
    for (int piece = 1; piece <= pieces; ++piece) {
      const Point next = pose_inside(arc.ellipse, depth, piece * step_).point;
      distances_.push_back(distances_.back() + std::hypot(next.x - last.x, next.y - last.y));
      last = next;
    }
  }

  [[nodiscard]] double length() const { return 2 * distances_.back(); }

  /// `distance` runs clockwise from the top.
  [[nodiscard]] double parameter_at(double distance) const {
    const auto piece = std::ranges::lower_bound(distances_, std::abs(distance)) - distances_.begin();
    return std::copysign(static_cast<double>(piece) * step_, distance);
  }

 private:
  static constexpr int pieces = 4000;
  double step_;
  std::vector<double> distances_{0};
};

}  // namespace

void Lettering::write(const std::string& text, const Arc& arc) {
  const std::u32string characters = to_code_points(text);
  const double ems = font_.width_of(characters);
  if (ems <= 0) return;
  const Baseline baseline(arc);
  // A short name is spread out, but only so far that it still reads as a word.
  const double pitch = std::min(baseline.length() / ems, arc.em.width * 1.5);
  const Size em = narrowed(arc.em, pitch * 0.97, text);
  double distance = -pitch * ems / 2;
  for (const char32_t character : characters) {
    const double advance = pitch * font_.width_of({&character, 1});
    Pose pose = pose_inside(arc.ellipse, arc.inset + em.height / 2, baseline.parameter_at(distance + advance / 2));
    if (arc.is_lower) pose = {{pose.point.x, -pose.point.y}, -pose.angle};
    font_.draw({character, pose.point, em, pose.angle}, impression_);
    distance += advance;
  }
}

void Lettering::write(const std::string& text, const Line& line) {
  constexpr double spacing = 1.04;
  const std::u32string characters = to_code_points(text);
  const double ems = font_.width_of(characters) * spacing;
  if (ems <= 0) return;
  const Size em = narrowed(line.em, line.longest / ems, text);
  double x = -em.width * ems / 2;
  for (const char32_t character : characters) {
    const double advance = em.width * spacing * font_.width_of({&character, 1});
    font_.draw({character, {x + advance / 2, line.y}, em}, impression_);
    x += advance;
  }
}

void Lettering::write_columns(const std::string& text, Size area) {
  const std::u32string characters = to_code_points(text);
  std::u32string_view rest = characters;
  const auto columns = static_cast<std::size_t>(std::ceil(std::sqrt(static_cast<double>(rest.size()))));
  const double width = area.width / static_cast<double>(columns);
  for (std::size_t column = 0; column < columns; ++column) {
    const std::size_t rows = (rest.size() - 1) / (columns - column) + 1;
    const double height = area.height / static_cast<double>(rows);
    const Size em = narrowed({width, height}, width, text);
    const double x = area.width / 2 - (static_cast<double>(column) + 0.5) * width;
    for (std::size_t row = 0; row < rows; ++row) {
      font_.draw({rest[row], {x, (static_cast<double>(row) + 0.5) * height - area.height / 2}, em}, impression_);
    }
    rest.remove_prefix(rows);
  }
}

}  // namespace hrss::picture
