#pragma once

#include "dump/dump.hpp"

namespace hrss::flow {

/// Damage is part of the result, not an error.
dump::Dump dump_file(const std::string& path);

}  // namespace hrss::flow
