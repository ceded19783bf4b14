#pragma once

#include "report/render.hpp"
#include "trust/store.hpp"

namespace hrss::trust {

enum class Change { none, added, unchanged, removed };

struct StoreItem {
  StoreEntry entry;
  Change change = Change::none;
  /// For an intermediate.
  std::optional<bool> has_path;
  Messages warnings;
};

/// What one run of `trust` found or did.
struct StoreReport {
  std::string folder;
  std::vector<StoreItem> items;
  std::vector<std::string> addresses;
  Messages warnings;
  /// Addresses that gave no fresh list.
  Messages failures;
  bool is_empty_store = false;
};

std::string render_json(const StoreReport& report, const Style& style);
std::string render_text(const StoreReport& report, const Style& style);

}  // namespace hrss::trust
