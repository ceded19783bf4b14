#include "ofd/entry_name.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/limits.hpp"

namespace hrss::ofd {
namespace {

std::string_view take_part(std::string_view& path) {
  const std::string_view part = path.substr(0, path.find('/'));
  path.remove_prefix(std::min(path.size(), part.size() + 1));
  return part;
}

}  // namespace

std::string normal_name(std::string_view raw) {
  // Decoded first: the second byte of a GBK character can be a backslash.
  std::string name = to_utf8_leniently(raw);
  std::replace(name.begin(), name.end(), '\\', '/');
  std::string normal;
  normal.reserve(name.size());
  for (std::string_view rest = name; !rest.empty();) {
    const std::string_view part = take_part(rest);
    if (part == "..") {
      normal.erase(normal.find('/') == std::string::npos ? 0 : normal.rfind('/'));
    } else if (!part.empty() && part != ".") {
      normal.append(normal.empty() ? "" : "/").append(part);
    }
  }
  return normal;
}

std::string folded_name(std::string_view name) {
  // Readers written in C end a name at a NUL.
  const std::string lower = to_lower(name.substr(0, name.find('\0'))) + '/';
  std::string folded;
  folded.reserve(lower.size());
  for (std::string_view rest = lower; !rest.empty();) {
    const std::string_view part = take_part(rest);
    folded.append(part.substr(0, part.find_last_not_of(". ") + 1)) += '/';
  }
  return folded;
}

std::string folder_of(std::string_view name) { return std::string(name.substr(0, name.rfind('/') + 1)); }

std::string resolve(std::string_view folder, std::string_view location) {
  if (location.size() > limits::location_bytes)
    throw Malformed(code::limit_location, {{"limit", limits::location_bytes}});
  const bool absolute = location.starts_with('/') || location.starts_with('\\');
  return normal_name(absolute ? location : std::string(folder) + '/' + std::string(location));
}

}  // namespace hrss::ofd
