#pragma once

#include <functional>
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
  /// A signature that holds counts even if its algorithm is weak. Whoever sets this reports the weakness itself.
  bool accepts_weak = false;
  /// If set, further CRLs that may bear on a certificate: a store holds too many to parse them all. They live as long
  /// as the function, which any thread may call.
  std::function<std::vector<CrlPtr>(const Certificate&)> stored_crls;

  /// The outcome of checking a signature on a certificate or on evidence, under that rule.
  [[nodiscard]] Outcome admit(Outcome checked) const;
};

}  // namespace hrss::pki
