#pragma once

#include <optional>

#include "base/bytes.hpp"

namespace hrss::picture {

/// Turns a PNG or JPEG scan or photo into the registered form (HRSS seal 6.2.4). The size is that of the trimmed
/// impression: a missing side keeps the proportions, and without either the scan's resolution decides. Throws Refusal
/// for a scan or size that will not do, and CannotRun when nothing gives the size.
Bytes normalize(ByteView scan, std::optional<double> width_mm, std::optional<double> height_mm = std::nullopt);

}  // namespace hrss::picture
