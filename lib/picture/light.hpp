// Internal: taking the light of a photo out of it, so that only the ink is left.
#pragma once

#include "picture/scan.hpp"

namespace hrss::picture {

/// Takes out the tint of the light: the paper becomes grey or white.
void balance_white(Photo& photo);

/// Each pixel's lightness as a share of the paper's at that place. Shadows and the table around the sheet turn white.
Scan level_light(const Photo& photo);

}  // namespace hrss::picture
