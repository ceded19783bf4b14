// Internal: choosing among the installed fonts.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace hrss::picture {

struct FontFile {
  std::string path;
  /// Which face of a collection.
  int index = 0;
};

/// A Chinese font, if possible one that has all of `text`, and then one in the Song style.
std::optional<FontFile> find_system_font(std::u32string_view text);

}  // namespace hrss::picture
