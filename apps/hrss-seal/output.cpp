#include "output.hpp"

#include <unistd.h>

#include <cstdlib>

#include "base/output_file.hpp"
#include "trust/store_folder.hpp"

namespace hrss::cli {
namespace {

/// https://no-color.org
bool colour_is_wanted() {
  const char* no_colour = secure_getenv("NO_COLOR");
  const char* terminal = secure_getenv("TERM");
  return (no_colour == nullptr || *no_colour == '\0') && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

}  // namespace

Style Output::style() const {
  const bool terminal = isatty(STDOUT_FILENO) == 1;
  return {format(), terminal, terminal && colour_is_wanted()};
}

void Output::print(const Receipt& receipt) const { write_standard_output(render(receipt, style())); }

Console& standard_streams() {
  class Streams final : public Console {
    void print(std::string_view text) override { write_standard_output(text); }
    void tell(const Message& message) override { cli::tell(message); }
  };
  static Streams streams;
  return streams;
}

void tell(const Message& message) { write_fully(STDERR_FILENO, as_bytes("hrss-seal: " + told_line(message))); }

verify::Verifier load_verifier(const VerifyArguments& arguments, Format format) {
  verify::VerifyOptions options = arguments.options(format);
  if (!options.store) options.store = trust::default_store();
  verify::Verifier verifier(std::move(options));
  for (const Message& notice : verifier.notices()) tell(notice);
  return verifier;
}

ExitCode complain(const Message& message, ExitCode code) {
  tell(message);
  return code;
}

}  // namespace hrss::cli
