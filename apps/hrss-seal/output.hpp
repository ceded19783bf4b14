#pragma once

#include "command.hpp"
#include "flow/verifier.hpp"
#include "report/render.hpp"

namespace hrss::cli {

/// --format, and printing in it.
class Output {
 public:
  explicit Output(std::string default_format = "json") : format_(std::move(default_format)) {}

  Argument argument();
  /// The same with html and junit, for the commands that verify.
  Argument report_argument();
  /// Indented and coloured only on a terminal.
  [[nodiscard]] Style style() const;

  /// Each report as soon as it is made, or for html and junit all in one document. Returns the run's exit code.
  [[nodiscard]] ExitCode print(const std::vector<std::string>& files,
                               const std::function<Report(const std::string&)>& report_on,
                               const flow::Verifier& verifier) const;
  void print(const Receipt& receipt) const;

 private:
  std::string format_;
};

/// To standard error.
void tell(const Message& message);
ExitCode complain(const Message& message, ExitCode code);

}  // namespace hrss::cli
