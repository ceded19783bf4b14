#pragma once

#include <clocale>
#include <csignal>
#include <functional>

#include "crypto/own_context.hpp"

namespace hrss::capi {

/// While it lives, this thread is as our own program would have it, whatever the caller has set: OpenSSL's context, the
/// C locale, no cancellation, and errors in place of the signals that a write can raise. Other threads notice nothing.
class Isolation {
 public:
  Isolation();
  Isolation(const Isolation&) = delete;
  Isolation& operator=(const Isolation&) = delete;
  ~Isolation();

  /// Runs the caller's own code with its OpenSSL context and locale.
  static void step_out(const std::function<void()>& work);

 private:
  crypto::OwnContext openssl_;
  Isolation* outer_;
  locale_t other_locale_;
  sigset_t former_mask_{};
  int former_cancel_state_ = 0;
};

}  // namespace hrss::capi
