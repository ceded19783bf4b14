#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace hrss::ofd {

/// A ZIP says twice what it holds: in its directory, and in a header before each entry. Readers go by either, and
/// libzip shows only the directory, so the two are compared here.
struct ZipLayout {
  /// Where the central directory starts.
  std::uint64_t directory_offset = 0;
  struct Name {
    std::string bytes;
    bool marked_as_utf8 = false;
  };
  /// As stored, in the directory's order.
  std::vector<Name> names;
  /// Entries that only a reader of the headers would find.
  std::vector<std::string> unlisted;
};

/// Throws Malformed when it is no whole ZIP, or its two accounts contradict each other.
ZipLayout read_zip_layout(int file);

}  // namespace hrss::ofd
