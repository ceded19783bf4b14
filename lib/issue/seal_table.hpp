#pragma once

#include "issue/seal_order.hpp"

namespace hrss::issue {

struct TableOrder {
  std::size_t line = 0;
  SealOrder order;
  /// Of the row as such, apart from what its values say.
  Messages faults;
};

/// An order for each row. `defaults` fill what a row leaves out, and its paths count from the table's folder. Throws
/// Refusal when the file is no such table.
std::vector<TableOrder> read_seal_table(const std::string& path, const SealOrder& defaults, Messages& warnings);

}  // namespace hrss::issue
