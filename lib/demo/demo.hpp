#pragma once

#include <string>

#include "base/output_file.hpp"
#include "base/time.hpp"

namespace hrss::demo {

/// Writes a throw-away PKI, a seal and signed samples into the folder. Returns the commands to try, as shell text in
/// which `program` is this one.
std::string write_demo(const std::string& folder, Overwrite overwrite, const std::string& program, Time now);

}  // namespace hrss::demo
