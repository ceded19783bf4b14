// Internal.
#pragma once

#include "ofd/xml.hpp"
#include "placement/text_search.hpp"

namespace hrss::ofd {

/// The characters of a page's visible text objects (GB/T 33190 11). Fonts are not read, so a glyph is taken to be as
/// wide as its font size, or half that for ASCII.
void add_glyphs(xml::Node page, std::vector<placement::Glyph>& glyphs);

}  // namespace hrss::ofd
