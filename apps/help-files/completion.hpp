#pragma once

#include "arguments.hpp"

namespace hrss::help {

/// The Bash function `_hrss_seal_describe`, from which completion.bash learns the commands and their arguments.
std::string completion_table(const std::vector<Command>& commands);

}  // namespace hrss::help
