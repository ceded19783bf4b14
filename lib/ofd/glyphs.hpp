// Internal.
#pragma once

#include <array>
#include <functional>

#include "ofd/xml.hpp"
#include "placement/text_search.hpp"

namespace hrss::ofd {

/// The CompositeGraphicUnit with that ID, or a null node.
using FindUnit = std::function<xml::Node(const std::string&)>;

/// Collects the characters of one page's visible text objects (GB/T 33190 11), also within composite objects (13) and
/// annotations (15). Fonts are not read, so a glyph is taken to be as wide as its font size, or half that for ASCII.
class GlyphCollector {
 public:
  explicit GlyphCollector(FindUnit find_unit) : find_unit_(std::move(find_unit)) {}

  /// The root of a page, a template or a page's annotations. Throws Malformed past a limit.
  void add(xml::Node root) { add_children(root, {1, 0, 0, 1, 0, 0}, 0); }
  std::vector<placement::Glyph> take() { return std::move(glyphs_); }

 private:
  void add_children(xml::Node parent, const std::array<double, 6>& to_page, int depth);

  FindUnit find_unit_;
  std::vector<placement::Glyph> glyphs_;
  std::size_t nodes_visited_ = 0;
};

}  // namespace hrss::ofd
