#include "output.hpp"

#include <unistd.h>

#include <array>
#include <cstdlib>

#include "base/output_file.hpp"
#include "base/unicode.hpp"

namespace hrss::cli {
namespace {

/// https://no-color.org
bool colour_is_wanted() {
  const char* no_colour = secure_getenv("NO_COLOR");
  const char* terminal = secure_getenv("TERM");
  return (no_colour == nullptr || *no_colour == '\0') && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace

Argument Output::argument() {
  return {"--format", "json|text", &format_, "How to print the result (default: " + format_ + ")"};
}

Style Output::style() const {
  const bool terminal = isatty(STDOUT_FILENO) == 1;
  return {format_ == "text" ? Format::text : Format::json, terminal, terminal && colour_is_wanted()};
}

ExitCode Output::print(const Report& report) const {
  write_standard_output(render(report, style()));
  if (report.error) return complain(*report.error, ExitCode::could_not_run);
  return std::array{ExitCode::valid, ExitCode::indeterminate, ExitCode::invalid}.at(
      static_cast<std::size_t>(report.verdict()));
}

void Output::print(const Receipt& receipt) const { write_standard_output(render(receipt, style())); }

ExitCode worse(ExitCode left, ExitCode right) {
  const auto rank = [](ExitCode code) { return std::array{0, 2, 3, 1}.at(static_cast<std::size_t>(code)); };
  return rank(left) >= rank(right) ? left : right;
}

void tell(const Message& message) {
  write_fully(STDERR_FILENO,
              as_bytes("hrss-seal: " + printable(message.text()) + " [" + code_name(message.code) + "]\n"));
}

ExitCode complain(const Message& message, ExitCode code) {
  tell(message);
  return code;
}

}  // namespace hrss::cli
