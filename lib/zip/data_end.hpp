#pragma once

#include <cstdint>

namespace hrss::zip {

/// An entry whose header has no size ends, for a reader that streams the ZIP, where its data says so. True when that
/// is before `size` bytes, and what follows could be another entry. `budget` bounds the bytes inflated to find out.
bool hides_an_entry(int file, std::uint64_t offset, std::uint64_t size, bool deflated, std::uint64_t& budget);

}  // namespace hrss::zip
