#pragma once

#include "dump/dump.hpp"

namespace hrss::dump {

/// One tree for each value, or each signature of a document; or `only` that one, from 1. Damage is part of the result.
Dump dump_file(const std::string& path, std::optional<std::size_t> only = std::nullopt);

}  // namespace hrss::dump
