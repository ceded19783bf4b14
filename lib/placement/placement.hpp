#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "base/box.hpp"
#include "base/message.hpp"

/// Where a seal goes on a document's pages, whatever the format. All lengths are in mm, from the top left.
namespace hrss::placement {

enum class Edge { left, right };

/// Counted from 1.
inline constexpr std::size_t last = 0;

/// With nothing set: the lower right of the last page.
struct Request {
  std::optional<std::size_t> page;
  /// Of the seal's top left corner.
  std::optional<Point> position;
  std::optional<std::string> keyword;
  std::optional<std::size_t> occurrence;
  std::optional<Edge> straddle;
  bool invisible = false;

  [[nodiscard]] bool is_default() const { return !page && !position && !keyword && !straddle && !invisible; }
};

/// What a format tells of its pages, which count from 0 here.
struct Pages {
  std::size_t count = 0;
  std::function<Box(std::size_t)> area;
  /// Where the text stands on a page, in reading order.
  std::function<std::vector<Box>(std::size_t, const std::string&)> find;
};

struct Appearance {
  std::size_t page = 0;
  Box box;
  /// The part that shows, from the box's own corner.
  std::optional<Box> clip;
};

/// Throws Refusal for a page, position or keyword that is not there.
std::vector<Appearance> place(const Request& request, const Pages& pages, double width, double height,
                              Messages& warnings);

}  // namespace hrss::placement
