#pragma once

#include "command.hpp"
#include "report/render.hpp"

namespace hrss::cli {

/// --format, and printing in it.
class Output {
 public:
  explicit Output(std::string default_format = "json") : format_(std::move(default_format)) {}

  Argument argument();
  /// Indented and coloured only on a terminal.
  [[nodiscard]] Style style() const;

  /// Returns the exit code for this file.
  [[nodiscard]] ExitCode print(const Report& report) const;
  void print(const Receipt& receipt) const;

 private:
  std::string format_;
};

/// Over many files 2 outranks 1, and 1 outranks 3.
ExitCode worse(ExitCode left, ExitCode right);

/// To standard error.
void tell(const Message& message);
ExitCode complain(const Message& message, ExitCode code);

}  // namespace hrss::cli
