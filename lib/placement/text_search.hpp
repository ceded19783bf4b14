#pragma once

#include <string>
#include <vector>

#include "base/box.hpp"
#include "placement/pages.hpp"

namespace hrss::placement {

/// Where the text stands among a page's glyphs, from the top down. It may be spread over several objects, drawn in any
/// order, and go on in the next line. White space does not count.
std::vector<Box> find_text(std::vector<Glyph> glyphs, const std::string& text);

}  // namespace hrss::placement
