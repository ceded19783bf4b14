// Internal: only .cpp files include this, so that OpenSSL's headers stay out of ours.
#pragma once

#include <openssl/evp.h>

#include <optional>
#include <string>

#include "base/bytes.hpp"
#include "base/handle.hpp"
#include "crypto/digest.hpp"

struct ec_group_st;

namespace hrss::crypto {

using KeyHandle = Handle<EVP_PKEY, EVP_PKEY_free>;
using KeyContext = Handle<EVP_PKEY_CTX, EVP_PKEY_CTX_free>;
using DigestContext = Handle<EVP_MD_CTX, EVP_MD_CTX_free>;

/// The user ID of GB/T 35276. OpenSSL's default is the empty one, so every SM2 operation sets this.
inline constexpr std::string_view sm2_user_id = "1234567812345678";

/// The reason of OpenSSL's last error, if it has one. Clears the error queue.
std::optional<std::string> take_error_reason();

/// Throws CannotRun with OpenSSL's reason: for calls that fail only when the library is broken or out of memory.
void require(bool succeeded, std::string_view operation);

const EVP_MD* implementation_of(Digest digest);

/// Kept to the end of the process, and only ever read.
const ec_group_st* sm2_curve();

/// A context for one signature. The key context must outlive the digest context, hence the order.
struct SignatureContext {
  SignatureContext(EVP_PKEY* key, std::string_view user_id);

  KeyContext key_context;
  DigestContext digest_context;
};

/// An OpenSSL object's DER, by its i2d function.
template <class T>
Bytes encoded(const T* object, int (*i2d)(const T*, unsigned char**)) {
  const int size = i2d(object, nullptr);
  require(size > 0, "i2d");
  Bytes der(static_cast<std::size_t>(size));
  std::uint8_t* cursor = der.data();
  require(i2d(object, &cursor) == size, "i2d");
  return der;
}

}  // namespace hrss::crypto
