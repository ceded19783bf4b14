#pragma once

#include "ofd/signatures.hpp"

namespace hrss::ofd {

/// A package's structure, parts and signatures.
struct Survey {
  /// Throws Malformed when the package as a whole is not an OFD.
  explicit Survey(Package& package);

  Structure structure;
  Parts parts;
  std::vector<FoundSignature> signatures;
};

}  // namespace hrss::ofd
