#include "placement/keyword.hpp"

#include "base/error.hpp"
#include "messages/stamping.hpp"
#include "placement/text_search.hpp"

namespace hrss::placement {

std::vector<Appearance> find_keyword(const Pages& pages, const std::vector<std::size_t>& among,
                                     const std::string& keyword) {
  std::vector<Appearance> found;
  for (const std::size_t page : among) {
    for (const Box& box : find_text(pages.text(page), keyword)) found.push_back({page, box});
  }
  if (found.empty()) throw Refusal(code::keyword_not_found, {{"keyword", keyword}, {"count", 0}});
  return found;
}

}  // namespace hrss::placement
