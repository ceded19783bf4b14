#pragma once

#include "base/time.hpp"

namespace hrss::pdf {

/// ISO 32000-1 7.9.4, where all after the year may be missing, or a date as people write it. Without a zone it is
/// Beijing time.
std::optional<Time> parse_date(std::string_view text);

}  // namespace hrss::pdf
