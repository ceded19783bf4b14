#include "placement/nearest_text.hpp"

#include <algorithm>
#include <utility>
#include <vector>

namespace hrss::placement {

/// Sellers' algorithm: edit distance in which a match may start anywhere.
NearText nearest_text(std::u32string_view text, std::u32string_view wanted) {
  // For each beginning of the wanted text, the best part that ends at the character in hand.
  std::vector<NearText> column(wanted.size() + 1);
  for (std::size_t i = 0; i < column.size(); ++i) column[i].edits = i;
  const auto rank = [&](const NearText& part) { return std::pair(part.edits, part.size != wanted.size()); };
  NearText best = column.back();
  for (std::size_t at = 0; at < text.size(); ++at) {
    NearText diagonal = std::exchange(column[0], {0, at + 1, 0});
    for (std::size_t i = 1; i < column.size(); ++i) {
      const NearText replaced{diagonal.edits + (text[at] == wanted[i - 1] ? 0 : 1), diagonal.start, diagonal.size + 1};
      const NearText added{column[i].edits + 1, column[i].start, column[i].size + 1};
      const NearText dropped{column[i - 1].edits + 1, column[i - 1].start, column[i - 1].size};
      diagonal = column[i];
      column[i] =
          std::min({replaced, added, dropped}, [](const NearText& a, const NearText& b) { return a.edits < b.edits; });
    }
    if (rank(column.back()) < rank(best)) best = column.back();
  }
  return best;
}

}  // namespace hrss::placement
