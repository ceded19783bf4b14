#include "crypto/begun_digests.hpp"

#include <algorithm>
#include <list>
#include <mutex>

#include "crypto/digest.hpp"

namespace hrss::crypto {
namespace {

/// Room for timeInfo, dataHash and propertyInfo.
constexpr std::size_t own_end = 256;
constexpr std::size_t shortest_message = 2 << 10;
constexpr std::size_t longest_message = 512 << 10;
constexpr std::size_t most_kept = 32;

Hasher hasher_after(ByteView z, ByteView start) {
  Hasher hasher(Digest::sm3);
  hasher.update(z);
  hasher.update(start);
  return hasher;
}

class BegunDigests {
 public:
  Hasher after(ByteView z, ByteView start) {
    if (auto known = find(z, start)) return std::move(*known);
    Hasher hasher = hasher_after(z, start);
    Begun begun{to_bytes(z), to_bytes(start), hasher.fork()};
    const std::lock_guard lock(mutex_);
    if (latest_first_.size() == most_kept) latest_first_.pop_back();
    latest_first_.push_front(std::move(begun));
    return hasher;
  }

 private:
  struct Begun {
    Bytes z;
    Bytes start;
    Hasher hasher;
  };

  std::optional<Hasher> find(ByteView z, ByteView start) {
    const std::lock_guard lock(mutex_);
    const auto known = std::ranges::find_if(
        latest_first_, [&](const Begun& each) { return equal(each.z, z) && equal(each.start, start); });
    if (known == latest_first_.end()) return std::nullopt;
    latest_first_.splice(latest_first_.begin(), latest_first_, known);
    return known->hasher.fork();
  }

  std::mutex mutex_;
  std::list<Begun> latest_first_;
};

}  // namespace

Bytes sm3_resuming(ByteView z, ByteView message) {
  // Never destroyed: its states would be freed after OpenSSL has shut down.
  static BegunDigests& begun = *new BegunDigests;
  if (message.size() < shortest_message || message.size() > longest_message) return hasher_after(z, message).finish();
  Hasher hasher = begun.after(z, message.first(message.size() - own_end));
  hasher.update(message.last(own_end));
  return hasher.finish();
}

}  // namespace hrss::crypto
