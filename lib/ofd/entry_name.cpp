#include "ofd/entry_name.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"

namespace hrss::ofd {

std::string normal_name(std::string_view raw) {
  // Decoded first: the second byte of a GBK character can be a backslash.
  std::string name = to_utf8_leniently(raw);
  std::replace(name.begin(), name.end(), '\\', '/');
  std::vector<std::string> parts;
  for (const std::string_view part : split(name, '/')) {
    if (part == "..") {
      if (!parts.empty()) parts.pop_back();
    } else if (!part.empty() && part != ".") {
      parts.emplace_back(part);
    }
  }
  return join(parts, "/");
}

std::string folded_name(std::string_view name) {
  std::string folded;
  // Readers written in C end a name at a NUL.
  for (const std::string_view part : split(name.substr(0, name.find('\0')), '/')) {
    folded += to_lower(part.substr(0, part.find_last_not_of(". ") + 1)) + '/';
  }
  return folded;
}

std::string folder_of(std::string_view name) { return std::string(name.substr(0, name.rfind('/') + 1)); }

std::string resolve(std::string_view folder, std::string_view location) {
  if (location.size() > limits::location_bytes)
    throw Malformed(Code::limit_location, {{"limit", limits::location_bytes}});
  const bool absolute = location.starts_with('/') || location.starts_with('\\');
  return normal_name(absolute ? location : std::string(folder) + '/' + std::string(location));
}

}  // namespace hrss::ofd
