// Internal.
#pragma once

#include <string>
#include <vector>

#include "placement/pages.hpp"

namespace hrss::pdf {

/// Reads what `mutool draw -F stext` prints: one tag on a line, and points from the top left of the page as it is
/// shown. No XML parser would do, since font names are not escaped and the whole can be a gigabyte.
class StructuredText {
 public:
  /// The next piece, cut anywhere. Throws Malformed when a page has too many characters.
  void read(std::string_view piece);
  /// Those that were printed to their end.
  std::vector<std::vector<placement::Glyph>> take_pages() { return std::move(pages_); }

 private:
  void read_tag(std::string_view tag);
  void read_character(std::string_view tag);

  std::string unread_;
  std::vector<std::vector<placement::Glyph>> pages_;
  std::vector<placement::Glyph> glyphs_;
  Box area_;
  Point direction_;
  bool is_vertical_ = false;
  double font_size_ = 0;
};

}  // namespace hrss::pdf
