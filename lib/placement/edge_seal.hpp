#pragma once

#include "placement/placement.hpp"
#include "placement/room.hpp"

// Internal.
namespace hrss::placement {

/// 骑缝章: each page shows the next slice at its edge, all equally far along it so that they join up. `along` is how
/// far; without it, the middle, or the nearest place that is free on every page.
void place_edge_seal(Room& room, const Request& request, const SealShape& seal, std::optional<double> along);

}  // namespace hrss::placement
