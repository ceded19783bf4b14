#pragma once

#include "base/output_file.hpp"
#include "dump/dump.hpp"

namespace hrss::dump {

/// One tree for each value, or each signature of a document; or `only` that one, from 1. Damage is part of the result.
Dump dump_file(const std::string& path, std::optional<std::size_t> only = std::nullopt,
               const std::vector<std::string>& passwords = {});

/// Writes what one signature of the file covers. `only` is needed when there are several.
void extract_original(const std::string& path, std::optional<std::size_t> only, const Destination& destination,
                      const std::vector<std::string>& passwords);

}  // namespace hrss::dump
