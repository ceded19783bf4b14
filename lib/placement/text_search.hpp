#pragma once

#include <string>
#include <vector>

#include "base/box.hpp"
#include "placement/pages.hpp"

namespace hrss::placement {

/// For a Glyph whose line runs that way, with y downwards.
int quarter_turns_of(const Point& direction);

/// A page's glyphs as the eye takes them: in their plain forms, without white space, and only once where they are drawn
/// again to look bold.
std::vector<Glyph> as_read(std::vector<Glyph> glyphs);
std::u32string characters_of(const std::vector<Glyph>& glyphs);

/// Where a text in its plain form stands among such glyphs, from the top down. It may be spread over several objects,
/// drawn in any order, and go on in the next line.
std::vector<Box> find_text(const std::vector<Glyph>& glyphs, const std::u32string& wanted);

}  // namespace hrss::placement
