#pragma once

#include <functional>
#include <string>
#include <vector>

#include "base/bytes.hpp"

/// CSV as Excel and WPS save it: UTF-8, UTF-16 or GBK, with any usual separator, and perhaps a title above the header.
namespace hrss {

struct TableLine {
  /// Where it starts in the file, from 1.
  std::size_t number = 0;
  /// Trimmed.
  std::vector<std::string> cells;
};

/// From the header on, without empty lines. The header is the first line in which `is_column` knows the most cells,
/// under whichever separator that takes; none, if it knows no cell. Throws Malformed for a quote that is never closed,
/// and for bytes that are not text.
std::vector<TableLine> read_table(ByteView file, const std::function<bool(const std::string&)>& is_column);

}  // namespace hrss
