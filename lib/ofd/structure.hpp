#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ofd/package.hpp"

/// OFD.xml and the signature lists (GB/T 33190 7.4, 18.1). Often no signature protects either.
namespace hrss::ofd {

inline constexpr const char* root_name = "OFD.xml";

struct ListedSignature {
  std::string id;
  /// `Seal`, `Sign`, or empty when the list does not say.
  std::string type;
  /// The name of its Signature.xml, which may be absent.
  std::string entry;
};

struct SignatureList {
  /// It may be absent.
  std::string entry;
  std::vector<std::string> max_ids;
  std::vector<ListedSignature> signatures;
};

/// A DocBody.
struct Body {
  /// The name of its Document.xml, which may be absent.
  std::string document;
  std::optional<SignatureList> list;
};

struct Structure {
  const Entry* root = nullptr;
  std::vector<Body> bodies;
};

/// Throws Malformed.
Structure read_structure(Package& package);

/// Null when it is absent. Throws Malformed when readers could take the name for several entries.
const Entry* find_unambiguous(const Package& package, const std::string& name);

/// The entry that a location in `referrer` names. Vendors also write locations from a folder further up, so those are
/// tried next. When there is none, the name that the standard gives.
std::string locate(const Package& package, const std::string& referrer, std::string_view location);

}  // namespace hrss::ofd
