#pragma once

#include <cstdint>
#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "crypto/sm2_table.hpp"

namespace hrss::crypto {

/// Decides which SM2 keys have a table, by all the bytes of their points. Any thread may ask.
class RecurringKeys {
 public:
  /// A table costs what it saves in ten verifications. Waiting for twice as many bounds the loss on a key that then
  /// never comes again.
  static constexpr std::size_t usual_uses = 20;
  /// 22 MiB.
  static constexpr std::size_t most_tables = 32;
  static constexpr std::size_t most_counted = 1'024;

  explicit RecurringKeys(std::size_t uses_before_table = usual_uses) : uses_before_table_(uses_before_table) {}

  /// Counts one use of a usable key. Null until it has recurred often enough, and while another thread builds its
  /// table.
  std::shared_ptr<const Sm2Table> use(ByteView point);

 private:
  struct Count {
    std::uint64_t first_use = 0;
    std::size_t uses = 0;
  };
  struct Kept {
    std::uint64_t last_use = 0;
    std::shared_ptr<const Sm2Table> table;
  };

  bool earns_table(const std::string& key);
  bool make_room(std::uint64_t idle_since);

  const std::size_t uses_before_table_;
  std::mutex mutex_;
  /// Of all keys so far: the clock of the two maps.
  std::uint64_t uses_ = 0;
  std::map<std::string, Count> counted_;
  std::map<std::string, Kept> kept_;
};

}  // namespace hrss::crypto
