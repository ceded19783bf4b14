// Internal.
#pragma once

#include "pdf/pages.hpp"
#include "pdf/update.hpp"
#include "picture/packed.hpp"
#include "placement/placement.hpp"

namespace hrss::pdf {

/// Returns the resources with which an appearance draws it.
Dictionary add_image(Update& update, const picture::Packed& image);

/// Returns the Rect and AP of a widget that shows the seal there, upright however the page is turned.
Dictionary add_appearance(Update& update, const Dictionary& resources, const placement::Appearance& appearance,
                          const PageFrame& frame);

}  // namespace hrss::pdf
