#include "placement_arguments.hpp"

#include "base/error.hpp"
#include "messages/running.hpp"
#include "values.hpp"

namespace hrss::cli {
namespace {

std::optional<std::size_t> ordinal_or_last(std::string_view option, const std::optional<std::string>& text) {
  return text && typed::word(*text) == "last" ? placement::last : ordinal_value(option, text);
}

void exclude(bool both, std::string_view first, std::string_view second) {
  if (both) throw CannotRun(code::options_exclude, {{"first", first}, {"second", second}});
}

}  // namespace

ArgumentGroup PlacementArguments::group() {
  return {"Where the seal shows in a document (default: the lower right of the last page)",
          {{"--page", "N", &page_, "The page, from 1, or `last`"},
           {"--position", "X,Y", &position_, "The seal's top left corner, in mm from the page's"},
           {"--keyword", "TEXT", &keyword_, "Centre the seal on this text"},
           {"--occurrence", "N", &occurrence_, "Which place of the keyword, from 1 (default), or `last`"},
           {"--straddle", "right|left", &straddle_, "Spread the seal over this edge of all pages"},
           {"--invisible", "", &invisible_, "Sign without showing the seal"}}};
}

placement::Request PlacementArguments::request() const {
  exclude(invisible_ && (page_ || position_ || keyword_ || straddle_), "--invisible",
          "--page, --position, --keyword, --straddle");
  exclude(straddle_ && (page_ || keyword_), "--straddle", "--page, --keyword");
  exclude(keyword_ && position_, "--keyword", "--position");
  if (occurrence_ && !keyword_)
    throw CannotRun(code::option_needs_another, {{"option", "--occurrence"}, {"needed", "--keyword"}});
  placement::Request request{.page = ordinal_or_last("--page", page_),
                             .keyword = keyword_,
                             .occurrence = ordinal_or_last("--occurrence", occurrence_),
                             .invisible = invisible_};
  if (position_) request.position = point_value("--position", *position_);
  if (straddle_) request.straddle = straddle_ == "left" ? placement::Edge::left : placement::Edge::right;
  return request;
}

}  // namespace hrss::cli
