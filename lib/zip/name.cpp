#include "zip/name.hpp"

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"

namespace hrss::zip {

bool StoredName::is_folder() const {
  const std::string name = to_utf8_leniently(bytes);
  return name.ends_with('/') || name.ends_with('\\');
}

std::string normal_name(std::string_view raw) {
  // Decoded first: the second byte of a GBK character can be a backslash.
  std::string name = to_utf8_leniently(raw);
  std::replace(name.begin(), name.end(), '\\', '/');
  std::string normal;
  normal.reserve(name.size());
  for (std::string_view rest = name; !rest.empty();) {
    const std::string_view part = rest.substr(0, rest.find('/'));
    rest.remove_prefix(std::min(rest.size(), part.size() + 1));
    if (part == "..") {
      normal.erase(normal.find('/') == std::string::npos ? 0 : normal.rfind('/'));
    } else if (!part.empty() && part != ".") {
      normal.append(normal.empty() ? "" : "/").append(part);
    }
  }
  return normal;
}

Readings readings_of(const StoredName& stored) {
  Readings name{normal_name(stored.bytes)};
  if (stored.marked_as_utf8 || is_printable_ascii(stored.bytes) || !is_utf8(stored.bytes)) return name;
  name.other = normal_name(from_gbk(stored.bytes).value_or(""));
  if (name.other == name.likely) name.other.clear();
  // Chinese in UTF-8 takes three bytes a character; GBK read as UTF-8 gives characters of two.
  if (!name.other.empty() && std::ranges::all_of(to_code_points(name.likely), [](char32_t c) { return c < 0x800; }))
    std::swap(name.likely, name.other);
  return name;
}

}  // namespace hrss::zip
