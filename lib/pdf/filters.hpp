// Internal.
#pragma once

#include <functional>
#include <optional>

#include "base/file_view.hpp"
#include "pdf/object.hpp"

/// The filters that we let qpdf undo: those whose work is in proportion to what comes out.
namespace hrss::pdf {

struct Filters {
  /// ASCIIHexDecode or ASCII85Decode, which comes first.
  std::optional<std::string> armour;
  bool deflates = false;
};

/// Nothing for other filters or orders, which no producer uses on structure or evidence.
std::optional<Filters> bounded_filters(const Entries& stream);

struct Inflation {
  /// What it read or wrote, whichever is more.
  std::size_t size = 0;
  /// It came to its end with the right checksum, which qpdf does not look at.
  bool is_whole = false;
};

/// Drops what comes out, and stops once the size passes `limit`. The data may go on beyond the stream, since zlib knows
/// its end.
Inflation try_inflating(const Filters& filters, const std::function<void(const ByteSink&)>& data, std::size_t limit);

}  // namespace hrss::pdf
