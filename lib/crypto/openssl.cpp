#include "crypto/openssl.hpp"

#include <openssl/ec.h>
#include <openssl/err.h>
#include <openssl/obj_mac.h>

#include "base/error.hpp"
#include "messages/running.hpp"

namespace hrss::crypto {

std::optional<std::string> take_error_reason() {
  const char* reason = ERR_reason_error_string(ERR_peek_last_error());
  ERR_clear_error();
  return reason != nullptr ? std::optional<std::string>(reason) : std::nullopt;
}

void require(bool succeeded, std::string_view operation) {
  if (succeeded) return;
  throw CannotRun(code::openssl_failed, {{"operation", operation}, {"reason", take_error_reason().value_or("?")}});
}

const EC_GROUP* sm2_curve() {
  static const EC_GROUP* const curve = [] {
    const EC_GROUP* made = EC_GROUP_new_by_curve_name(NID_sm2);
    require(made != nullptr, "SM2");
    return made;
  }();
  return curve;
}

SignatureContext::SignatureContext(EVP_PKEY* key, std::string_view user_id)
    : key_context(EVP_PKEY_CTX_new_from_pkey(nullptr, key, nullptr)), digest_context(EVP_MD_CTX_new()) {
  require(key_context && digest_context, "EVP_PKEY_CTX_new_from_pkey");
  if (!user_id.empty() && EVP_PKEY_is_a(key, "SM2") == 1) {
    require(EVP_PKEY_CTX_set1_id(key_context.get(), user_id.data(), static_cast<int>(user_id.size())) > 0,
            "EVP_PKEY_CTX_set1_id");
  }
  EVP_MD_CTX_set_pkey_ctx(digest_context.get(), key_context.get());
}

}  // namespace hrss::crypto
