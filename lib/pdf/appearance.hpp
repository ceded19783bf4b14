// Internal.
#pragma once

#include "pdf/pages.hpp"
#include "pdf/update.hpp"
#include "picture/packed.hpp"
#include "placement/placement.hpp"

namespace hrss::pdf {

/// Stores a seal's picture once, and draws it in any number of places.
class Painter {
 public:
  Painter(Update& update, const picture::Packed& image);

  /// Returns the Rect and AP of a widget that shows the seal there, upright however the page is turned.
  Dictionary paint(const placement::Appearance& appearance, const PageFrame& frame);

 private:
  Update& update_;
  std::string resources_;
  /// By their text: places that look alike share one.
  std::map<std::string, int> forms_;
};

}  // namespace hrss::pdf
