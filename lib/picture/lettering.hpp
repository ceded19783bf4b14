// Internal: setting text along an arc, in a line or in columns. Lengths are in millimetres.
#pragma once

#include "picture/font.hpp"

namespace hrss::picture {

/// A band inside the top or the bottom of an ellipse.
struct Arc {
  Size ellipse;
  /// From the ellipse to the tops of the characters.
  double inset = 0;
  /// The largest size of a character.
  Size em;
  /// How far the text may run to each side of the top, as the ellipse's parameter in degrees.
  double reach = 0;
  /// The same band at the bottom. The characters stay upright, so their feet are at the rim.
  bool is_lower = false;
};

/// A level line in the middle of the seal's width.
struct Line {
  double y = 0;
  double longest = 0;
  /// The largest size of a character.
  Size em;
};

/// Characters are narrowed until the text fits. Where they would be illegible, it is a Refusal.
class Lettering {
 public:
  Lettering(Font& font, Impression& impression) : font_(font), impression_(impression) {}

  void write(const std::string& text, const Arc& arc);
  void write(const std::string& text, const Line& line);
  /// Fills a centred rectangle from the top right, column by column.
  void write_columns(const std::string& text, Size area);

 private:
  Font& font_;
  Impression& impression_;
};

}  // namespace hrss::picture
