#pragma once

#include <functional>
#include <map>
#include <mutex>

#include "crypto/digest.hpp"

namespace hrss::zip {

/// What a ZIP's directory says of a deflated entry.
struct Stated {
  std::uint32_t crc = 0;
  std::uint64_t size = 0;
  std::uint64_t packed_size = 0;

  auto operator<=>(const Stated&) const = default;  // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads <=>
};

/// The documents of one issuer hold the same seal, fonts and template, deflated to the same bytes. Any thread may use
/// it.
class RecurringEntry {
 public:
  RecurringEntry(Bytes packed_bytes, Bytes inflated) : packed(std::move(packed_bytes)), content(std::move(inflated)) {}

  /// Of the content, computed once.
  [[nodiscard]] Bytes digest(crypto::Digest method) const;

  const Bytes packed;
  const Bytes content;

 private:
  mutable std::mutex mutex_;
  mutable std::map<crypto::Digest, Bytes> digests_;
};

using RecurringPtr = std::shared_ptr<const RecurringEntry>;

/// Such an entry from its second sight on, if all the packed bytes are the same, and they inflate to exactly what is
/// stated. Else null, and the entry is to be read in the usual way.
RecurringPtr find_recurring(const Stated& stated, const std::function<Bytes()>& read_packed);

}  // namespace hrss::zip
