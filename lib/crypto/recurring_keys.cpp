#include "crypto/recurring_keys.hpp"

#include <algorithm>

namespace hrss::crypto {

std::shared_ptr<const Sm2Table> RecurringKeys::use(ByteView point) {
  const std::string key(as_text(point));
  std::unique_lock lock(mutex_);
  ++uses_;
  if (const auto kept = kept_.find(key); kept != kept_.end()) {
    kept->second.last_use = uses_;
    return kept->second.table;
  }
  if (!earns_table(key)) return nullptr;
  kept_[key].last_use = uses_;
  lock.unlock();
  auto table = std::make_shared<const Sm2Table>(point);
  lock.lock();
  if (const auto kept = kept_.find(key); kept != kept_.end()) kept->second.table = table;
  return table;
}

bool RecurringKeys::earns_table(const std::string& key) {
  if (counted_.size() == most_counted && !counted_.contains(key)) counted_.clear();
  Count& count = counted_.try_emplace(key, Count{uses_}).first->second;
  if (++count.uses < uses_before_table_) return false;
  const std::uint64_t first_use = count.first_use;
  counted_.erase(key);
  return make_room(first_use);
}

/// Only a table that lay idle while the newcomer earned its own gives way. Else more signers than there are tables,
/// taking turns, would have theirs built again and again.
bool RecurringKeys::make_room(std::uint64_t idle_since) {
  if (kept_.size() < most_tables) return true;
  const auto idlest = std::ranges::min_element(kept_, {}, [](const auto& each) { return each.second.last_use; });
  if (idlest->second.last_use > idle_since) return false;
  kept_.erase(idlest);
  return true;
}

}  // namespace hrss::crypto
