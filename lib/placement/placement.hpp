#pragma once

#include <limits>

#include "base/message.hpp"
#include "placement/page_set.hpp"
#include "placement/pages.hpp"

/// Where a seal goes on a document's pages, whatever the format.
namespace hrss::placement {

enum class Edge { left, right, top, bottom };

/// In place of the number of one occurrence.
inline constexpr std::size_t every = std::numeric_limits<std::size_t>::max();

/// With nothing set: the lower right of the last page, beside any seal that is there.
struct Request {
  std::optional<PageSet> pages;
  /// Of the seal's top left corner.
  std::optional<Point> position;
  std::optional<std::string> keyword;
  /// From 1, or `last` or `every`.
  std::optional<std::size_t> occurrence;
  /// From the middle of the keyword.
  Point offset;
  std::optional<Edge> straddle;
  std::optional<PageSet> straddle_pages;
  /// A prepared signature field. Its appearance, if it has one, comes first.
  std::optional<std::string> field;
  bool invisible = false;

  [[nodiscard]] bool is_default() const { return !pages && !position && !keyword && !straddle && !field && !invisible; }
};

struct SealShape {
  /// From 0, 0.
  Box whole;
  /// Without its blank margins. Only an edge seal needs it.
  Box ink;
};

/// Throws Refusal for a page, position or keyword that is not there.
std::vector<Appearance> place(const Request& request, const Pages& pages, const SealShape& seal, Messages& warnings);

}  // namespace hrss::placement
