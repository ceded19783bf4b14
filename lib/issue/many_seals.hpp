#pragma once

#include "issue/make_files.hpp"

namespace hrss::issue {

struct ManySeals {
  /// One for each row; none if there is a fault.
  std::vector<Receipt> receipts;
  /// Each names its line.
  Messages faults;
  /// Of the table as a whole.
  Messages warnings;
};

/// Checks every row of the table, and only if all are good, signs them and writes each to FOLDER/ID.esl. When writing
/// fails, the files that it has added are removed again.
ManySeals make_many_seals(const MakeSealOptions& options, const std::string& table, const std::string& folder);

}  // namespace hrss::issue
