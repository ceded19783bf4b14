#include "base/output_file.hpp"
#include "keys/skf.hpp"
#include "output.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  std::string library;
  Output output;
};

ExitCode run(const Arguments& arguments) {
  const keys::SkfListing found = keys::list_skf_containers(arguments.library);
  for (const keys::SkfContainer& container : found.containers) {
    const KeyListing listing{
        container.path(), container.certificate ? std::optional(pki::summarize(*container.certificate)) : std::nullopt};
    write_standard_output(render(listing, arguments.output.style()));
  }
  for (const Message& failure : found.failures) complain(failure, ExitCode::could_not_run);
  return found.failures.empty() ? ExitCode::valid : ExitCode::could_not_run;
}

}  // namespace

Command list_keys_command() {
  auto arguments = std::make_shared<Arguments>();
  return {"list-keys",
          "List the containers on USB keys, with their signing certificates",
          {{"Options",
            {{"--skf-library", "LIBRARY", &arguments->library, "The SKF library of the USB key's vendor", required},
             arguments->output.argument()}}},
          "  hrss-seal list-keys --skf-library /opt/vendor/libskf.so --format text",
          [arguments] { return run(*arguments); }};
}

}  // namespace hrss::cli
