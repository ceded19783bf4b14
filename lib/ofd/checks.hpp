#pragma once

#include "ofd/description.hpp"
#include "ofd/parts.hpp"
#include "report/outcome.hpp"
#include "seal/seal.hpp"

/// The two steps that tie a signature to its package.
namespace hrss::ofd {

/// Every referenced entry is there and matches, and a Seal.esl is the embedded seal. `seal` is null for Type `Sign`.
Outcome check_references(Package& package, const Description& description, const seal::Seal* seal);

/// What the coverage of each of a package's signatures is measured against.
struct Inventory {
  const Parts& parts;
  /// The signature lists, and each listed signature's own files.
  std::set<std::string> signature_files;
};

/// All that a reader would load is protected by this signature, which is listed for the document of that name.
Outcome check_coverage(const Package& package, const Inventory& inventory, const Description& description,
                       const std::string& document);

}  // namespace hrss::ofd
