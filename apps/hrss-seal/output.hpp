#pragma once

#include "command.hpp"
#include "options/format_argument.hpp"
#include "options/shared_arguments.hpp"
#include "report/printer.hpp"

namespace hrss::cli {

/// --format, and printing in it.
class Output : public FormatArgument {
 public:
  using FormatArgument::FormatArgument;

  /// Indented and coloured only on a terminal.
  [[nodiscard]] Style style() const;

  void print(const Receipt& receipt) const;
};

/// Standard output and standard error.
Console& standard_streams();

/// Reads the trust and evidence, by default from the user's store, and tells of files that were passed over.
verify::Verifier load_verifier(const VerifyArguments& arguments, Format format);

/// To standard error.
void tell(const Message& message);
ExitCode complain(const Message& message, ExitCode code);

}  // namespace hrss::cli
