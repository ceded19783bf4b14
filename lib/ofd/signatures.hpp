#pragma once

#include <optional>
#include <vector>

#include "ofd/description.hpp"
#include "ofd/parts.hpp"
#include "report/report.hpp"

namespace hrss::ofd {

/// One signature of a list, read as far as it could be.
struct FoundSignature {
  Location location;
  /// The name of the Document.xml that it is listed for.
  std::string document;
  std::string type;
  std::optional<Description> description;
  /// SignedValue.dat as it stands.
  Blob value;
  /// Why the description or the value could not be read.
  std::optional<Outcome> fault;

  /// Its Type is `Sign`, and its value is r and s of SM2 with nothing around them.
  [[nodiscard]] bool is_bare() const;
};

/// Over every DocBody, in the file's order. Throws Malformed only past a limit.
std::vector<FoundSignature> find_signatures(Package& package, const Structure& structure, const Parts& parts);

}  // namespace hrss::ofd
