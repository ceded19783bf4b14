#pragma once

#include "ofd/signatures.hpp"
#include "seal/verify.hpp"

namespace hrss::ofd {

/// A package's structure, parts and signatures.
struct Survey {
  /// Throws Malformed when the package as a whole is not an OFD.
  explicit Survey(Package& package);

  Structure structure;
  Parts parts;
  std::vector<FoundSignature> signatures;
};

/// Reads and hashes all that the signatures refer to, and leaves them to be judged.
std::vector<seal::Case> read_cases(Package& package, const Survey& survey);

}  // namespace hrss::ofd
