#pragma once

#include <chrono>
#include <cstddef>

namespace hrss::cli {

/// One line on standard error, drawn over itself.
class ProgressBar {
 public:
  /// Standard error is a terminal that can do that.
  static bool can_show();

  explicit ProgressBar(std::size_t total) : total_(total) {}
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar() { hide(); }

  void advance();
  /// Before anything else is written to the terminal.
  void hide();

 private:
  using Clock = std::chrono::steady_clock;

  std::size_t total_;
  std::size_t done_ = 0;
  Clock::time_point started_ = Clock::now();
  Clock::time_point drawn_;
  bool is_shown_ = false;
};

}  // namespace hrss::cli
