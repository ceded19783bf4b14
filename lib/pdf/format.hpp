#pragma once

#include "document/format.hpp"

namespace hrss::pdf {

/// ISO 32000, with seals as in GM/T 0112.
extern const document::Format format;

}  // namespace hrss::pdf
