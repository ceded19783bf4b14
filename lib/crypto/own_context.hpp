#pragma once

#include <string>
#include <vector>

struct ossl_lib_ctx_st;

namespace hrss::crypto {

/// While it lives, OpenSSL on this thread works in a library context of ours. The providers and properties of a program
/// that calls us then do not reach us, nor ours that program. Its error queue is put back at the end.
class OwnContext {
 public:
  OwnContext();
  OwnContext(const OwnContext&) = delete;
  OwnContext& operator=(const OwnContext&) = delete;
  ~OwnContext();

  /// To the thread's former context, or back again.
  void swap() noexcept;

 private:
  struct QueuedError {
    unsigned long code;
    std::string file;
    int line;
    std::string function;
    std::string text;
  };

  std::vector<QueuedError> errors_;
  ossl_lib_ctx_st* other_;
};

}  // namespace hrss::crypto
