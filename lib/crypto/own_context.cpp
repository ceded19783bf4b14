#include "crypto/own_context.hpp"

#include <openssl/crypto.h>
#include <openssl/err.h>

#include "crypto/openssl.hpp"

namespace hrss::crypto {
namespace {

/// Never freed: keys and caches refer to it until their threads end.
OSSL_LIB_CTX* our_context() {
  static OSSL_LIB_CTX* const context = [] {
    // OpenSSL reads its configuration once, on first use, and early 3.0 would read it into our context.
    OPENSSL_init_crypto(OPENSSL_INIT_LOAD_CONFIG, nullptr);
    OSSL_LIB_CTX* made = OSSL_LIB_CTX_new();
    require(made != nullptr, "OSSL_LIB_CTX_new");
    return made;
  }();
  return context;
}

std::string or_empty(const char* text) { return text != nullptr ? text : ""; }

}  // namespace

OwnContext::OwnContext() : other_(our_context()) {
  const char* file = nullptr;
  const char* function = nullptr;
  const char* text = nullptr;
  int line = 0;
  int flags = 0;
  while (const unsigned long code = ERR_get_error_all(&file, &line, &function, &text, &flags))
    errors_.push_back({code, or_empty(file), line, or_empty(function), or_empty(text)});
  swap();
}

OwnContext::~OwnContext() {
  swap();
  ERR_clear_error();
  for (const QueuedError& error : errors_) {
    ERR_new();
    ERR_set_debug(error.file.c_str(), error.line, error.function.c_str());
    ERR_set_error(ERR_GET_LIB(error.code), ERR_GET_REASON(error.code), "%s", error.text.c_str());
  }
}

void OwnContext::swap() noexcept { other_ = OSSL_LIB_CTX_set0_default(other_); }

}  // namespace hrss::crypto
