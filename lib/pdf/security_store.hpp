#pragma once

#include "pdf/source.hpp"
#include "pki/carried.hpp"

namespace hrss::pdf {

/// The document security store, DSS (ISO 32000-2 12.8.4.3), with all that its VRI names.
struct SecurityStore {
  std::shared_ptr<const pki::Carried> carried;
  std::vector<Blob> time_stamps;
  /// Why it was not read to its end.
  Messages warnings;
};

/// Of the last revision. Anyone can append a store, so one that is damaged or too large is only a warning.
SecurityStore read_security_store(const Source& source);

}  // namespace hrss::pdf
