#pragma once

#include <map>
#include <vector>

#include "pki/certificate.hpp"
#include "pki/crl.hpp"
#include "pki/ocsp.hpp"

namespace hrss::pki {

/// Everything that the caller brings to judge certificates by.
struct Trust {
  /// Each is an anchor, self-signed or not.
  Certificates anchors;
  /// They help to build paths and confer no trust.
  Certificates intermediates;
  std::vector<CrlPtr> crls;
  std::vector<OcspResponsePtr> ocsp_responses;
  /// Why evidence could not be fetched, by the DER of the certificate that it was wanted for.
  std::map<std::string, Messages, std::less<>> fetch_failures;
};

}  // namespace hrss::pki
