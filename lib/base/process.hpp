#pragma once

#include <chrono>
#include <string>

#include "base/bytes.hpp"

namespace hrss {

/// Runs a program without a shell or arguments, with `input` on its standard input, and returns its standard output.
/// Throws CannotRun when it cannot be started, and Undecided when it fails, prints too much or runs too long.
Bytes run_program(const std::string& program, ByteView input, std::chrono::seconds time_limit,
                  std::size_t output_limit);

}  // namespace hrss
