#include "pdf/chain_guard.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace hrss::pdf {
namespace {

std::uintptr_t current_frame() { return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)); }

}  // namespace

ChainGuard::ChainGuard() : first_frame_(current_frame()) {}

void ChainGuard::count_link(const Entries& stream) {
  const auto may_be_packed = [&](const char* key) {
    const int number = stream.contains(key) ? id_of(stream.at(key)) : 0;
    return number != 0 && (!is_packed_ || is_packed_(number));
  };
  if (may_be_packed("/Type") || may_be_packed("/N") || may_be_packed("/First")) ++links_;
}

bool ChainGuard::is_too_long() {
  const std::uintptr_t frame = current_frame();
  if (std::max(frame, first_frame_) - std::min(frame, first_frame_) > limits::pdf_stack_bytes) is_too_deep_ = true;
  return is_too_deep_ || links_ > limits::pdf_stream_links;
}

}  // namespace hrss::pdf
