#include "ofd/package.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "ofd/entry_name.hpp"

namespace hrss::ofd {
namespace {

constexpr std::size_t largest_kept = 16 << 10;
constexpr std::size_t most_kept = 64;

[[noreturn]] void fail_as_too_large() { throw Malformed(code::limit_expansion, {{"limit", limits::package_bytes}}); }

}  // namespace

Package::Package(FileView file) : zip_(file, limits::package_bytes) {
  constexpr std::size_t most_lookalikes = 16;
  constexpr std::uint64_t most_shown = 24;
  if (const std::uint64_t count = zip_.leading_bytes(); count > 0) {
    const std::string start = printable(as_text(file.read(0, std::min(count, most_shown))));
    leading_bytes_ = Message(code::leading_bytes, {{"count", count}, {"start", start}});
  }
  std::uint64_t total = 0;
  for (std::uint64_t index = 0; index < zip_.layout().names.size(); ++index) {
    const zip::StoredName& stored = zip_.layout().names[index];
    zip::Readings readings = zip::readings_of(stored);
    const Entry entry{std::move(readings.likely), index, zip_.archive().size(index), std::move(readings.other)};
    // libzip prefers the name in an Info-ZIP extra field, which other readers ignore.
    if (!entry.is_named(normal_name(zip_.archive().name(index))))
      throw Malformed(code::zip_ambiguous, {{"entry", entry.name}});
    if (entry.size == 0 && stored.is_folder()) continue;
    for (const std::string* name : {&entry.name, &entry.other_name}) {
      if (name != &entry.name && name->empty()) continue;
      const std::string folded = folded_name(*name);
      if (!by_name_.emplace(*name, entries_.size()).second || by_folded_name_.count(folded) == most_lookalikes) {
        throw Malformed(code::entry_repeated, {{"entry", *name}});
      }
      by_folded_name_.emplace(folded, entries_.size());
    }
    if (entry.size > limits::package_bytes - total) fail_as_too_large();
    total += entry.size;
    entries_.push_back(entry);
  }
}

std::vector<const Entry*> Package::lookalikes(const std::string& name) const {
  std::vector<const Entry*> found;
  const auto [first, last] = by_folded_name_.equal_range(folded_name(name));
  for (auto each = first; each != last; ++each) found.push_back(&entries_[each->second]);
  return found;
}

const Entry* Package::find(const std::string& name) const {
  if (const auto named = by_name_.find(name); named != by_name_.end()) return &entries_[named->second];
  const std::vector<const Entry*> candidates = lookalikes(name);
  return candidates.size() == 1 ? candidates[0] : nullptr;
}

void Package::stream(const Entry& entry, const ByteSink& sink) {
  if (const auto known = damage_.find(entry.index); known != damage_.end()) throw Malformed(known->second);
  if (const auto kept = kept_.find(entry.index); kept != kept_.end()) return sink(kept->second);
  try {
    zip_.archive().stream(entry.index, sink);
  } catch (const Malformed& damage) {
    damage_.emplace(entry.index, damage.message());
    throw;
  }
}

Bytes Package::read(const Entry& entry, std::size_t limit) {
  if (entry.size > limit) throw Malformed(code::limit_entry_size, {{"entry", entry.name}, {"limit", limit}});
  // Many pages or signatures can name one large entry.
  bytes_read_ += entry.size;
  if (bytes_read_ > limits::package_bytes) fail_as_too_large();
  Bytes bytes;
  bytes.reserve(entry.size);
  stream(entry, [&](ByteView piece) { append(bytes, piece); });
  if (bytes.size() <= largest_kept && kept_.size() < most_kept) kept_.try_emplace(entry.index, bytes);
  return bytes;
}

const Bytes& Package::digest(const Entry& entry, crypto::Digest digest) {
  const std::pair key{entry.index, digest};
  if (const auto done = digests_.find(key); done != digests_.end()) return done->second;
  if (const auto known = zip_.archive().recurring(entry.index))
    return digests_.emplace(key, known->digest(digest)).first->second;
  crypto::Hasher hasher(digest);
  stream(entry, [&](ByteView piece) { hasher.update(piece); });
  return digests_.emplace(key, hasher.finish()).first->second;
}

bool Package::holds(const Entry& entry, ByteView bytes, const Bytes& sm3) {
  if (entry.size != bytes.size() || !equal(read(entry, bytes.size()), bytes)) return false;
  digests_.emplace(std::pair(entry.index, crypto::Digest::sm3), sm3);
  return true;
}

void Package::write(std::vector<zip::Change> changes, int file, const std::string& destination) {
  for (zip::Change& change : changes) {
    if (const Entry* entry = find(change.name)) change.index = entry->index;
  }
  zip_.archive().write(changes, file, destination);
}

}  // namespace hrss::ofd
