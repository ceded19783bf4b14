#pragma once

#include "pki/crl.hpp"

namespace hrss::pki {

/// The CRL is in the name of the certificate's issuer, or is an indirect one of an authority that the certificate
/// names.
bool speaks_for_issuer(const Crl& crl, const Certificate& certificate);

/// The reasons for which such a CRL would list the certificate (RFC 5280 6.3.3 b, d). None if it is another partition.
unsigned reasons_covered(const Crl& crl, const Certificate& certificate);

/// The two together list all that a complete CRL would at the time of the delta (RFC 5280 5.2.4).
bool is_base_of(const Crl& base, const Crl& delta);

}  // namespace hrss::pki
