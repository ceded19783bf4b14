#include "zip/checked_zip.hpp"

#include <new>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/ofd.hpp"

namespace hrss::zip {

CheckedZip::CheckedZip(FileView file, std::uint64_t most_inflated)
    : layout_(layout_of(file, most_inflated)),
      archive_(unshifted_.is_open() ? unshifted_.view() : file, layout_.directory_offset) {
  if (archive_.count() != layout_.names.size()) throw Malformed(code::zip_ambiguous, {{"entry", "-"}});
}

Layout CheckedZip::layout_of(FileView file, std::uint64_t most_inflated) {
  try {
    return read_layout(file, most_inflated);
  } catch (const Malformed&) {
    shift_ = find_outline(file).value_or(Outline{}).shift;
    if (shift_ == 0) throw;
  }
  const std::uint64_t size = file.size() - shift_;
  if (size > limits::unpacked_bytes) throw Undecided(code::leading_bytes, {{"count", shift_}, {"start", "…"}});
  unshifted_ = memory_file({});
  file.stream(shift_, size, [&](ByteView piece) {
    if (!write_fully(unshifted_.get(), piece)) throw std::bad_alloc();
  });
  return read_layout(unshifted_.view(), most_inflated);
}

}  // namespace hrss::zip
