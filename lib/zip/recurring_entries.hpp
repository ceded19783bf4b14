#pragma once

#include <functional>
#include <optional>

#include "base/bytes.hpp"

namespace hrss::zip {

/// What a ZIP's directory says of a deflated entry.
struct Stated {
  std::uint32_t crc = 0;
  std::uint64_t size = 0;
  std::uint64_t packed_size = 0;

  auto operator<=>(const Stated&) const = default;  // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads <=>
};

/// The documents of one issuer hold the same seal, fonts and template, deflated to the same bytes. This gives the
/// content of such an entry from its second sight on, if all the packed bytes are the same, and they inflate to
/// exactly what is stated. Else it gives nothing, and the entry is to be read in the usual way.
std::optional<Blob> recurring_content(const Stated& stated, const std::function<Bytes()>& read_packed);

}  // namespace hrss::zip
