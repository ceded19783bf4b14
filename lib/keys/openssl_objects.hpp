// Internal: between OpenSSL's objects and their DER.
#pragma once

#include <openssl/err.h>
#include <openssl/x509.h>

#include "crypto/openssl.hpp"
#include "pki/certificate.hpp"

namespace hrss::keys {

using crypto::encoded;

/// Null when the bytes are not of that type.
template <class T, auto d2i, auto release>
Handle<T, release> decoded(ByteView der) {
  const std::uint8_t* cursor = der.data();
  Handle<T, release> object(d2i(nullptr, &cursor, static_cast<long>(der.size())));
  ERR_clear_error();
  return object;
}

inline pki::CertificatePtr certificate_from(const X509* certificate) {
  return pki::parse_certificate(Blob(encoded(certificate, i2d_X509)));
}

}  // namespace hrss::keys
