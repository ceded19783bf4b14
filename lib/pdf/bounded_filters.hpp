// Internal.
#pragma once

#include <cstddef>
#include <optional>

namespace hrss::pdf {

/// qpdf 11 unpacks cross-reference and object streams into memory without a bound. This gives it filters that stop:
/// from now on this thread may unpack `bytes` in all.
void allow_unpacking(std::size_t bytes);

/// The limit that this thread has run into since it last asked. qpdf turns a filter's exception into a warning.
std::optional<std::size_t> take_exceeded_limit();

}  // namespace hrss::pdf
