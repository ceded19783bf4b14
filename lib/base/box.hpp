#pragma once

#include <optional>
#include <string>
#include <vector>

namespace hrss {

struct Point {
  double x = 0;
  double y = 0;
};

/// In mm, from the top left of a page.
struct Box {
  double x = 0;
  double y = 0;
  double width = 0;
  double height = 0;

  /// To within the precision that lengths are written in.
  [[nodiscard]] bool contains(const Box& inner) const;
};

/// With at most four decimals.
std::string format_length(double length);
/// `x y width height`.
std::string format_box(const Box& box);
std::optional<Box> parse_box(std::string_view text);
/// Nothing unless every word is a number.
std::optional<std::vector<double>> parse_numbers(std::string_view text);

}  // namespace hrss
