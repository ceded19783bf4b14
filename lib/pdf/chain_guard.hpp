// Internal.
#pragma once

#include <functional>

#include "pdf/object.hpp"

namespace hrss::pdf {

/// To read a stream, qpdf first reads the objects that its dictionary names. Those can be streams, or lie in one, and
/// it follows such a chain by recursion until the stack overflows.
class ChainGuard {
 public:
  ChainGuard();

  /// Until then, any object may lie in an object stream.
  void learn_packed(std::function<bool(int number)> is_packed) { is_packed_ = std::move(is_packed); }

  /// Call it for each stream that may be an object stream. Once such streams have been read, a chain through them no
  /// longer touches the file, so its links are counted beforehand.
  void count_link(const Entries& stream);

  /// Call it whenever qpdf reads the file, as it does at each link of a chain of Lengths. Once true, it stays so.
  bool is_too_long();

 private:
  std::uintptr_t first_frame_;
  std::function<bool(int)> is_packed_;
  int links_ = 0;
  bool is_too_deep_ = false;
};

}  // namespace hrss::pdf
