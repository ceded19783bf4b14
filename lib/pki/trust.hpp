#pragma once

#include <vector>

#include "pki/certificate.hpp"
#include "pki/crl.hpp"

namespace hrss::pki {

/// Everything that the caller brings to judge certificates by.
struct Trust {
  /// Each is an anchor, self-signed or not.
  Certificates anchors;
  /// They help to build paths and confer no trust.
  Certificates intermediates;
  std::vector<CrlPtr> crls;
};

}  // namespace hrss::pki
