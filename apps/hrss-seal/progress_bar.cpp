#include "progress_bar.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdlib>

#include "base/descriptor.hpp"

namespace hrss::cli {
namespace {

constexpr std::string_view clear_line = "\r\x1b[K";

std::string minutes_and_seconds(double seconds) {
  const auto whole = static_cast<std::uint64_t>(seconds);
  return std::to_string(whole / 60) + (whole % 60 < 10 ? ":0" : ":") + std::to_string(whole % 60);
}

}  // namespace

bool ProgressBar::can_show() {
  const char* terminal = secure_getenv("TERM");
  return isatty(STDERR_FILENO) == 1 && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

void ProgressBar::advance() {
  constexpr std::size_t width = 24;
  // Files may have come since they were counted.
  total_ = std::max(total_, ++done_);
  const Clock::time_point now = Clock::now();
  if (is_shown_ && now - drawn_ < std::chrono::milliseconds(100)) return;
  const std::size_t filled = width * done_ / total_;
  const double each = std::chrono::duration<double>(now - started_).count() / static_cast<double>(done_);
  const std::string line = std::string(clear_line) + '[' + std::string(filled, '#') + std::string(width - filled, '-') +
                           "] " + std::to_string(done_) + '/' + std::to_string(total_) + "  -" +
                           minutes_and_seconds(each * static_cast<double>(total_ - done_));
  write_fully(STDERR_FILENO, as_bytes(line));
  drawn_ = now;
  is_shown_ = true;
}

void ProgressBar::hide() {
  if (std::exchange(is_shown_, false)) write_fully(STDERR_FILENO, as_bytes(clear_line));
}

}  // namespace hrss::cli
