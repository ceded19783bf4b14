#pragma once

#include <optional>
#include <vector>

#include "pki/trust.hpp"

namespace hrss::pki {

/// From a certificate up to an anchor. Each was signed by the key of the next.
using Path = Certificates;

struct PathSearch {
  std::vector<Path> paths;
  /// Where the longest attempt ended, if there is no path.
  std::optional<Message> dead_end;
  /// Issuers tried. At limits::path_attempts the search was cut short.
  int attempts = 0;
};

/// All paths within the limits, the shortest first. `carried` are certificates that came with the signature.
PathSearch find_paths(const CertificatePtr& certificate, const Trust& trust, const Certificates& carried = {});

/// RFC 5280 6.1.4 apart from the dates, and for the anchor too.
Outcome check_constraints(const Path& path);

/// Every certificate but the first was valid at the time.
Outcome check_issuers_valid_at(const Path& path, Time time);

}  // namespace hrss::pki
