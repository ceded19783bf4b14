#pragma once

#include <cstdint>

#include "base/file_view.hpp"

namespace hrss::zip {

/// As the directory has it.
struct EntryData {
  std::uint64_t offset = 0;
  std::uint64_t stored_size = 0;
  std::uint64_t unpacked_size = 0;
  bool is_deflated = false;
};

/// An entry whose header has no size ends, for a reader that streams the ZIP, where its data says so. True when that
/// may be before its stored size, and what follows could be another entry. `budget` bounds the bytes inflated to find
/// out.
bool hides_an_entry(FileView file, const EntryData& data, std::uint64_t& budget);

}  // namespace hrss::zip
