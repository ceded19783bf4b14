#pragma once

#include <chrono>
#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/descriptor.hpp"

namespace hrss {

struct Command {
  std::string program;
  std::vector<std::string> arguments;
  /// The open file that becomes its standard input.
  int input = -1;
  /// Its standard error is thrown away.
  bool is_silenced = false;
};

/// Runs it without a shell, passes on its standard output in pieces, and returns its exit code. Throws CannotRun when
/// it cannot be started, and Undecided when it prints too much or runs too long.
int run_command(const Command& command, std::chrono::seconds time_limit, std::size_t output_limit,
                const ByteSink& sink);

/// Runs a program without a shell or arguments, with `input` on its standard input, and returns its standard output.
/// Throws CannotRun when it cannot be started, and Undecided when it fails, prints too much or runs too long.
Bytes run_program(const std::string& program, ByteView input, std::chrono::seconds time_limit,
                  std::size_t output_limit);

}  // namespace hrss
