#include "zip/recurring_entries.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include "base/handle.hpp"
#include "base/limits.hpp"

namespace hrss::zip {
namespace {

constexpr std::size_t largest = limits::mebibyte;
constexpr std::size_t most_entries = 4'096;
constexpr std::size_t most_bytes = 8 * limits::mebibyte;

/// From the very bytes that are kept with it, and not from the file, which could change in between.
std::optional<Bytes> inflated(ByteView packed, const Stated& stated) {
  z_stream stream{};
  if (inflateInit2(&stream, -MAX_WBITS) != Z_OK) return std::nullopt;
  const Handle<z_stream, inflateEnd> own_stream(&stream);
  Bytes content(stated.size);
  stream.next_in = packed.data();
  stream.avail_in = static_cast<uInt>(packed.size());
  stream.next_out = content.data();
  stream.avail_out = static_cast<uInt>(content.size());
  const bool is_as_stated = inflate(&stream, Z_FINISH) == Z_STREAM_END && stream.avail_in == 0 &&
                            stream.avail_out == 0 && crc32_z(0, content.data(), content.size()) == stated.crc;
  return is_as_stated ? std::optional(std::move(content)) : std::nullopt;
}

class SeenEntries {
 public:
  /// Nothing at the first sight, which it notes, and null at the second.
  std::optional<RecurringPtr> see(const Stated& stated) {
    const std::lock_guard lock(mutex_);
    if (const auto found = entries_.find(stated); found != entries_.end()) return found->second;
    make_room(0);
    entries_.try_emplace(stated);
    return std::nullopt;
  }

  void keep(const Stated& stated, RecurringPtr known) {
    const std::size_t size = known->packed.size() + known->content.size();
    const std::lock_guard lock(mutex_);
    make_room(size);
    held_ += size;
    entries_.insert_or_assign(stated, std::move(known));
  }

 private:
  void make_room(std::size_t size) {
    if (entries_.size() < most_entries && held_ + size <= most_bytes) return;
    entries_.clear();
    held_ = 0;
  }

  std::mutex mutex_;
  std::map<Stated, RecurringPtr> entries_;
  std::size_t held_ = 0;
};

}  // namespace

Bytes RecurringEntry::digest(crypto::Digest method) const {
  const std::lock_guard lock(mutex_);
  if (!digests_.contains(method)) digests_.emplace(method, crypto::hash(method, content));
  return digests_.at(method);
}

RecurringPtr find_recurring(const Stated& stated, const std::function<Bytes()>& read_packed) {
  if (stated.size == 0 || stated.size > largest || stated.packed_size > largest) return nullptr;
  // Never destroyed: another thread may be reading while the process ends.
  static SeenEntries& seen = *new SeenEntries;
  const auto known = seen.see(stated);
  if (!known) return nullptr;
  Bytes packed = read_packed();
  if (packed.empty() || packed.size() != stated.packed_size) return nullptr;
  if (*known && equal((*known)->packed, packed)) return *known;
  auto content = inflated(packed, stated);
  if (!content) return nullptr;
  auto entry = std::make_shared<const RecurringEntry>(std::move(packed), std::move(*content));
  seen.keep(stated, entry);
  return entry;
}

}  // namespace hrss::zip
