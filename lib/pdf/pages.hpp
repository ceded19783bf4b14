// Internal.
#pragma once

#include <array>
#include <set>

#include "base/box.hpp"
#include "pdf/revision.hpp"

namespace hrss::pdf {

inline constexpr double points_per_millimetre = 72 / 25.4;

/// Left, bottom, right and top, in a page's own space.
using Rectangle = std::array<double, 4>;

/// Nothing unless it is four numbers that enclose something.
std::optional<Rectangle> rectangle_of(const Object& array);

/// Between a page's own space and what a reader shows of it: cropped, rotated, in mm from the top left.
class PageFrame {
 public:
  explicit PageFrame(const Object& page);

  [[nodiscard]] Box area() const { return to_box(shown_); }
  [[nodiscard]] Box to_box(const Rectangle& rectangle) const;
  [[nodiscard]] Rectangle to_rectangle(const Box& box) const;

  /// Clockwise, from 0 to 3.
  [[nodiscard]] int quarter_turns() const { return quarter_turns_; }

 private:
  Rectangle shown_{};
  int quarter_turns_ = 0;
  double units_per_millimetre_ = points_per_millimetre;
};

/// By object number (ISO 32000-1 7.7.3).
struct PageTree {
  std::vector<int> pages;
  /// The pages, and the nodes above them.
  std::set<int> nodes;

  /// The reference only points at a page, as a destination or a Parent does, and draws nothing from it. `key` is
  /// empty in an array.
  [[nodiscard]] bool is_link(std::string_view key, int target) const;
};

/// `visit` gets each page with its number, from 1, and must keep no Object.
PageTree read_page_tree(Revision& revision, const std::function<void(const Object&, std::size_t)>& visit);

}  // namespace hrss::pdf
