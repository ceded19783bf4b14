#pragma once

#include "options/argument.hpp"
#include "placement/placement.hpp"

namespace hrss::options {

class PlacementArguments {
 public:
  ArgumentGroup group();
  /// Throws CannotRun for options that exclude one another.
  [[nodiscard]] placement::Request request() const;

 private:
  std::optional<std::string> page_, position_, keyword_, occurrence_, offset_, field_, straddle_, straddle_pages_;
  bool invisible_ = false;
};

}  // namespace hrss::options
