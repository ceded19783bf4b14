// Internal.
#pragma once

#include <openssl/x509.h>

#include "base/bytes.hpp"

namespace hrss::keys {

/// Undoes the password-based encryption of PKCS#5 or PKCS#12, and reads the result as `item`. Null on failure, with the
/// cause in OpenSSL's error queue. A null password is none at all.
void* decrypt_item(const X509_ALGOR* scheme, const ASN1_OCTET_STRING* data, const char* password,
                   const ASN1_ITEM* item);

}  // namespace hrss::keys
