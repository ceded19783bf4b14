#pragma once

#include <string_view>
#include <vector>

namespace hrss::placement {

/// Stands for the last page or occurrence, where numbers count from 1.
inline constexpr std::size_t last = 0;

/// `3`, `last`, `all`, `odd`, `even`, or a list such as `1,3,5-7`.
class PageSet {
 public:
  /// As people type it. Throws Malformed.
  static PageSet read(std::string_view text);
  static PageSet all() { return PageSet({{1, last, 1}}); }
  static PageSet only(std::size_t number) { return PageSet({{number, number, 1}}); }

  /// From 0, in order, and each once. Throws Refusal for a page that is not there, and when there is none.
  [[nodiscard]] std::vector<std::size_t> among(std::size_t count) const;

 private:
  struct Run {
    std::size_t from;
    std::size_t to;
    std::size_t step;
  };

  explicit PageSet(std::vector<Run> runs) : runs_(std::move(runs)) {}
  static Run read_run(std::string_view text);

  std::vector<Run> runs_;
};

}  // namespace hrss::placement
