#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/box.hpp"
#include "base/time.hpp"
#include "ofd/package.hpp"

namespace hrss::ofd {

struct Reference {
  std::string entry;
  /// CheckMethod, as written.
  std::string method;
  /// CheckValue, as written.
  std::string value;
};

struct StampAnnot {
  std::string id;
  std::string page_id;
  std::optional<Box> boundary;
  std::optional<Box> clip;
};

/// Signature.xml (GB/T 33190 18.2): what the signature value protects. Names are of entries, which may be absent.
struct Description {
  std::string entry;
  Blob bytes;
  std::optional<Time> time;
  std::vector<Reference> references;
  std::vector<StampAnnot> stamps;
  /// Empty for a Seal element without a location.
  std::vector<std::string> seals;
  std::string signed_value;
};

/// Throws Malformed.
Description read_description(Package& package, const std::string& entry);

/// The bytes of SignedValue.dat, as they stand. Throws Malformed.
Blob read_signed_value(Package& package, const Description& description);

}  // namespace hrss::ofd
