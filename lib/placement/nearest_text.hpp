#pragma once

#include <string_view>

namespace hrss::placement {

/// A part of a text, and how many characters must be added, dropped or replaced to make it the one that is wanted.
struct NearText {
  std::size_t edits = 0;
  std::size_t start = 0;
  std::size_t size = 0;
};

/// The part with the fewest edits; of several, the first that is as long as the wanted text, if one is.
NearText nearest_text(std::u32string_view text, std::u32string_view wanted);

}  // namespace hrss::placement
