#pragma once

#include "base/limits.hpp"
#include "trust/store_report.hpp"

/// The four jobs of `trust`. One that throws has changed nothing.
namespace hrss::trust {

/// In lower case, without what people put between the digits. Nothing unless it is a SHA-256.
std::optional<std::string> read_fingerprint(std::string_view text);

struct AddRequest {
  /// Paths and URLs.
  std::vector<std::string> sources;
  bool as_anchor = false;
  /// As read_fingerprint() gives them.
  std::vector<std::string> fingerprints;
  std::chrono::seconds time_limit = limits::usual_answer_time;
};

StoreReport add_to_store(const std::string& folder, const AddRequest& request);
StoreReport list_store(const std::string& folder);
/// Each target is a fingerprint, a path or an added URL, and must match something.
StoreReport remove_from_store(const std::string& folder, const std::vector<std::string>& targets);
/// Keeps what the addresses that work have given, and reports the others as failures.
StoreReport update_store(const std::string& folder, std::chrono::seconds time_limit);

}  // namespace hrss::trust
