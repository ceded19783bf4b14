#include "pki/name_constraints.hpp"

#include <openssl/err.h>
#include <openssl/x509v3.h>

#include "base/handle.hpp"
#include "der/oids.hpp"

namespace hrss::pki {

bool meets_name_constraints(const Certificate& certificate, const Certificate& ca) {
  const Extension* extension = find_extension(ca.extensions, oid::name_constraints);
  if (extension == nullptr) return true;
  const std::uint8_t* cursor = extension->value.data();
  const Handle<NAME_CONSTRAINTS, NAME_CONSTRAINTS_free> constraints(reinterpret_cast<NAME_CONSTRAINTS*>(
      ASN1_item_d2i(nullptr, &cursor, static_cast<long>(extension->value.size()), ASN1_ITEM_rptr(NAME_CONSTRAINTS))));
  cursor = certificate.der.data();
  const Handle<X509, X509_free> subject(d2i_X509(nullptr, &cursor, static_cast<long>(certificate.der.size())));
  bool met = false;
  if (extension->readable && constraints && subject) {
    // The check sees alternative names only after OpenSSL has cached the extensions, which this call makes it do.
    // If it cannot read them, there is nothing to check them by.
    const bool is_read = (X509_get_extension_flags(subject.get()) & EXFLAG_INVALID) == 0;
    met = is_read && NAME_CONSTRAINTS_check(subject.get(), constraints.get()) == X509_V_OK;
  }
  ERR_clear_error();
  return met;
}

}  // namespace hrss::pki
