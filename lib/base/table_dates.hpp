#pragma once

#include <span>

#include "base/table.hpp"

namespace hrss {

/// Rewrites the dates of one column as 2028-01-31, where a spreadsheet has saved them as 31 Jan 2028, as the number of
/// the day, or as 31/1/2028 or 1/31/2028. The last two only if some date in the column shows which of them it uses.
void put_years_first(std::span<TableLine> lines, std::size_t column);

}  // namespace hrss
