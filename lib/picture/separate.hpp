// Internal: telling a coloured impression from whatever else is dark.
#pragma once

#include "picture/ink.hpp"

namespace hrss::picture {

struct Separated {
  Scan scan;
  Ink ink;
};

/// A red or blue impression by its colour, which no shadow or black print has; any other by its darkness.
/// Throws Refusal when there is none.
Separated separate_impression(Photo photo);

}  // namespace hrss::picture
