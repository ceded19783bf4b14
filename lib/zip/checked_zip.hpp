#pragma once

#include "zip/archive.hpp"
#include "zip/layout.hpp"

namespace hrss::zip {

/// A ZIP that is open, and whose two accounts of itself agree.
class CheckedZip {
 public:
  /// The file must stay open. Throws Malformed when it is damaged, ambiguous or over a limit.
  CheckedZip(FileView file, std::uint64_t most_inflated);

  [[nodiscard]] const Layout& layout() const { return layout_; }
  Archive& archive() { return archive_; }
  /// How many bytes of the file precede the ZIP.
  [[nodiscard]] std::uint64_t leading_bytes() const { return shift_ + layout_.start; }

 private:
  Layout layout_of(FileView file, std::uint64_t most_inflated);

  std::uint64_t shift_ = 0;
  /// The file without what shifted it. libzip takes offsets as they stand.
  Descriptor unshifted_;
  Layout layout_;
  Archive archive_;
};

}  // namespace hrss::zip
