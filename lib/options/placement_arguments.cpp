#include "options/placement_arguments.hpp"

#include "base/error.hpp"
#include "options/values.hpp"

namespace hrss::options {
namespace {

std::optional<std::size_t> occurrence_value(const std::optional<std::string>& text) {
  const std::string word = typed::word(text.value_or(""));
  if (word == "all") return placement::every;
  return word == "last" ? placement::last : ordinal_value("--occurrence", text);
}

placement::Edge edge_value(const std::string& text) {
  if (text == "top" || text == "bottom") return text == "top" ? placement::Edge::top : placement::Edge::bottom;
  return text == "left" ? placement::Edge::left : placement::Edge::right;
}

}  // namespace

ArgumentGroup PlacementArguments::group() {
  return {"Where the seal shows in a document (default: the lower right of the last page)",
          {{"--page", "PAGES", &page_, "A page from 1, `last`, `all`, `odd`, `even`, or a list such as 1,3,5-7"},
           {"--position", "X,Y", &position_, "The seal's top left corner, in mm from the page's"},
           {"--keyword", "TEXT", &keyword_, "Centre the seal on this text"},
           {"--occurrence", "N", &occurrence_, "Which place of the keyword, from 1 (default), `last` or `all`"},
           {"--offset", "DX,DY", &offset_, "Move the seal so many mm right and down from the keyword"},
           {"--field", "NAME", &field_, "Fill this prepared signature field of a PDF"},
           {"--straddle", "right|left|top|bottom", &straddle_, "Spread the seal over this edge of the pages"},
           {"--straddle-pages", "PAGES", &straddle_pages_, "Only over these, such as `odd` for two-sided print"},
           {"--invisible", "", &invisible_, "Sign without showing the seal"}}};
}

placement::Request PlacementArguments::request() const {
  exclude(invisible_ && (page_ || position_ || keyword_ || straddle_ || field_), "--invisible",
          "--page, --position, --keyword, --straddle, --field");
  exclude(field_ && (page_ || position_ || keyword_), "--field", "--page, --position, --keyword");
  exclude(keyword_ && position_, "--keyword", "--position");
  need(occurrence_ && !keyword_, "--occurrence", "--keyword");
  need(offset_ && !keyword_, "--offset", "--keyword");
  need(straddle_pages_ && !straddle_, "--straddle-pages", "--straddle");
  placement::Request request{
      .keyword = keyword_, .occurrence = occurrence_value(occurrence_), .field = field_, .invisible = invisible_};
  if (page_) request.pages = pages_value("--page", *page_);
  if (position_) request.position = point_value("--position", *position_);
  if (offset_) request.offset = point_value("--offset", *offset_);
  if (straddle_) request.straddle = edge_value(*straddle_);
  if (straddle_pages_) request.straddle_pages = pages_value("--straddle-pages", *straddle_pages_);
  return request;
}

}  // namespace hrss::options
