// Internal.
#pragma once

#include <functional>
#include <optional>

#include "base/descriptor.hpp"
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

/// What inflating would read or write, whichever is more; it stops once that passes `limit`. The data may go on beyond
/// the stream, since zlib knows its end.
std::size_t inflated_size(const Filters& filters, const std::function<void(const ByteSink&)>& data, std::size_t limit);

}  // namespace hrss::pdf
