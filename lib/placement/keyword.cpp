#include "placement/keyword.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/unicode.hpp"
#include "messages/stamping.hpp"
#include "placement/nearest_text.hpp"
#include "placement/plain_form.hpp"
#include "placement/text_search.hpp"

namespace hrss::placement {
namespace {

std::string utf8_of(std::u32string_view text) {
  std::string bytes;
  for (const char32_t character : text) {
    for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(character >> shift);
  }
  return to_utf8(bytes, "UTF-32LE").value_or("\uFFFD");
}

/// What the pages have in place of the keyword.
Messages why_absent(const Pages& pages, const std::vector<std::size_t>& among, const std::u32string& wanted) {
  Messages causes;
  // With more than half of it changed, a text is no longer near.
  std::size_t fewest_edits = wanted.size() / 2 + 1;
  std::vector<std::size_t> without_text;
  for (const std::size_t page : among) {
    const std::u32string text = characters_of(as_read(pages.text(page)));
    // U+FFFD stands for a glyph whose font does not say which character it is.
    if (text.find_first_not_of(U'\uFFFD') == std::u32string::npos) without_text.push_back(page);
    const NearText near = nearest_text(text, wanted);
    if (near.size == 0 || near.edits >= fewest_edits) continue;
    fewest_edits = near.edits;
    causes = {Message(near.edits == 0 ? code::keyword_scattered : code::keyword_nearest,
                      {{"text", utf8_of(text.substr(near.start, near.size))}, {"page", page + 1}})};
  }
  if (without_text.size() == among.size()) return {Message(code::pages_without_text)};
  if (causes.empty()) causes.emplace_back(code::keyword_nothing_near);
  if (!without_text.empty())
    causes.push_back({code::some_pages_without_text, {{"count", without_text.size()}, {"page", without_text[0] + 1}}});
  return causes;
}

}  // namespace

std::vector<Appearance> find_keyword(const Pages& pages, const std::vector<std::size_t>& among,
                                     const std::string& keyword) {
  const std::u32string wanted = plain_form(keyword);
  std::vector<Appearance> found;
  for (const std::size_t page : among) {
    for (const Box& box : find_text(as_read(pages.text(page)), wanted)) found.push_back({page, box});
  }
  if (found.empty())
    throw Refusal(code::keyword_not_found, {{"keyword", keyword}, {"count", 0}}, why_absent(pages, among, wanted));
  return found;
}

}  // namespace hrss::placement
