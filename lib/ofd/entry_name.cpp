#include "ofd/entry_name.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/limits.hpp"

namespace hrss::ofd {

std::string folded_name(std::string_view name) {
  // Readers written in C end a name at a NUL.
  const std::string lower = to_lower(name.substr(0, name.find('\0')));
  std::string folded;
  folded.reserve(lower.size() + 1);
  for (const std::string_view part : split(lower, '/'))
    folded.append(part.substr(0, part.find_last_not_of(". ") + 1)) += '/';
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
