#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "base/file_view.hpp"
#include "zip/name.hpp"

namespace hrss::zip {

/// A ZIP says twice what it holds: in its directory, and in a header before each entry. Readers go by either, and
/// libzip shows only the directory, so the two are compared here.
struct Layout {
  /// Where the central directory starts.
  std::uint64_t directory_offset = 0;
  /// As stored, in the directory's order.
  std::vector<StoredName> names;
  /// Where the first entry starts.
  std::uint64_t start = 0;
  /// Entries that only a reader of the headers would find.
  std::vector<std::string> unlisted;
  /// Bytes that were inflated to find where entries end.
  std::uint64_t inflated = 0;
};

/// Throws Malformed when it is no whole ZIP, or its two accounts contradict each other, or telling that would
/// inflate more than `most_inflated` bytes.
Layout read_layout(FileView file, std::uint64_t most_inflated);

/// What the directory at a file's end says, unchecked: enough to tell what kind of file it is.
struct Outline {
  std::vector<StoredName> names;
  /// Bytes that were put in front after the ZIP was written, so that all its offsets are short by this.
  std::uint64_t shift = 0;
  /// Nothing follows the ZIP.
  bool ends_file = false;
  /// Of all entries together.
  std::uint64_t unpacked_size = 0;
};

/// Nothing when no directory can be read there.
std::optional<Outline> find_outline(FileView file);

}  // namespace hrss::zip
