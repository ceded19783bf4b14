#pragma once

#include <map>
#include <mutex>

#include "der/reader.hpp"

namespace hrss::der {

/// The values of one type that were read so far, by all of their bytes, which they hold as `der`. The same bytes give
/// the same object, and so share its imported key and its checked signature. No result depends on what is in here.
template <class Value>
class ParsedValues {
 public:
  using Pointer = std::shared_ptr<const Value>;

  /// The reader's next value, as `parse` would give it and with the same notes.
  static Pointer read(Reader& reader, std::string_view name, Pointer (*parse)(Reader&, std::string_view)) {
    // Never destroyed: its keys would be freed after OpenSSL has shut down.
    static ParsedValues& known = *new ParsedValues;
    const auto next = first_element(reader.rest());
    if (reader.records_fields() || !next || next->cut) return parse(reader, name);
    if (Pointer value = known.find_quiet(as_text(next->whole), reader.depth_)) {
      reader.take(name);
      return value;
    }
    const auto remarks = [&] { return std::pair(reader.notes_->deviation_count, reader.notes_->damaged_inner_values); };
    const auto before = remarks();
    Pointer value = parse(reader, name);
    return known.share(std::move(value), remarks() == before ? reader.depth_ : -1);
  }

 private:
  struct Entry {
    Pointer value;
    /// Down to this nesting it was read without a remark. Remarks name their place, so such a value is read anew.
    int quiet_depth = -1;
  };

  Pointer find_quiet(std::string_view bytes, int depth) {
    const std::lock_guard lock(mutex_);
    const auto found = entries_.find(bytes);
    return found != entries_.end() && depth <= found->second.quiet_depth ? found->second.value : nullptr;
  }

  Pointer share(Pointer value, int quiet_depth) {
    const std::size_t size = value->der.held_size();
    const std::string_view bytes = as_text(value->der);
    const std::lock_guard lock(mutex_);
    auto found = entries_.find(bytes);
    if (found == entries_.end()) {
      if (size > limits::remembered_bytes) return value;
      if (entries_.size() == limits::remembered_values || held_ + size > limits::remembered_bytes) {
        entries_.clear();
        held_ = 0;
      }
      held_ += size;
      found = entries_.emplace(bytes, Entry{std::move(value)}).first;
    }
    found->second.quiet_depth = std::max(found->second.quiet_depth, quiet_depth);
    return found->second.value;
  }

  std::mutex mutex_;
  std::map<std::string_view, Entry> entries_;
  std::size_t held_ = 0;
};

}  // namespace hrss::der
