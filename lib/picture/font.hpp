// Internal: single characters, over FreeType.
#pragma once

#include <memory>

#include "picture/impression.hpp"
#include "picture/system_font.hpp"

namespace hrss::picture {

/// Millimetres from the seal's centre, rightwards and downwards.
struct Point {
  double x = 0;
  double y = 0;
};

struct Letter {
  char32_t character = 0;
  Point centre;
  /// The square of a Chinese character is stretched to this many millimetres.
  Size em;
  /// Clockwise, in radians.
  double angle = 0;
};

/// A file that cannot be used, or a character that it lacks, is a CannotRun.
class Font {
 public:
  explicit Font(const FontFile& file);
  Font(const Font&) = delete;
  Font& operator=(const Font&) = delete;
  ~Font();

  /// In em: 1 for each Chinese character.
  double width_of(std::u32string_view text);
  void draw(const Letter& letter, Impression& impression);

 private:
  struct Face;
  std::unique_ptr<Face> face_;
};

}  // namespace hrss::picture
