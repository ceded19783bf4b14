#include "capi/isolation.hpp"

#include <pthread.h>

#include <array>
#include <utility>

namespace hrss::capi {
namespace {

/// From a closed socket or pipe, and from a limit on the size of files. Both go to the thread that wrote.
constexpr std::array write_signals{SIGPIPE, SIGXFSZ};

thread_local Isolation* innermost = nullptr;

locale_t c_locale() {
  static const locale_t made = newlocale(LC_ALL_MASK, "C", nullptr);
  return made;
}

/// Those that `mask` lets through.
sigset_t write_signals_outside(const sigset_t& mask) {
  sigset_t signals;
  sigemptyset(&signals);
  for (const int signal : write_signals) {
    if (sigismember(&mask, signal) == 0) sigaddset(&signals, signal);
  }
  return signals;
}

}  // namespace

Isolation::Isolation() : outer_(std::exchange(innermost, this)), other_locale_(uselocale(c_locale())) {
  sigemptyset(&former_mask_);
  const sigset_t held_back = write_signals_outside(former_mask_);
  pthread_sigmask(SIG_BLOCK, &held_back, &former_mask_);
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &former_cancel_state_);
}

Isolation::~Isolation() {
  const sigset_t held_back = write_signals_outside(former_mask_);
  const timespec at_once{};
  while (sigtimedwait(&held_back, nullptr, &at_once) > 0) {
  }
  pthread_sigmask(SIG_SETMASK, &former_mask_, nullptr);
  pthread_setcancelstate(former_cancel_state_, nullptr);
  uselocale(other_locale_);
  innermost = outer_;
}

void Isolation::step_out(const std::function<void()>& work) {
  const auto swap = [&self = *innermost] {
    self.openssl_.swap();
    self.other_locale_ = uselocale(self.other_locale_);
  };
  swap();
  try {
    work();
  } catch (...) {
    swap();
    throw;
  }
  swap();
}

}  // namespace hrss::capi
