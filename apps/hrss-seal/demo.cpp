#include "demo/demo.hpp"

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "command.hpp"
#include "options/shared_arguments.hpp"

namespace hrss::cli {
namespace {

struct Arguments {
  std::string folder;
  bool force = false;
};

ExitCode run(const Arguments& arguments, const std::string& program) {
  const std::string commands = demo::write_demo(
      arguments.folder, arguments.force ? Overwrite::allowed : Overwrite::never, program, current_time());
  for (const std::string_view line : split(trim(commands), '\n')) write_standard_output(printable(line) + '\n');
  return ExitCode::valid;
}

}  // namespace

Command demo_command(const std::string& program) {
  auto arguments = std::make_shared<Arguments>();
  return {"demo",
          "Write a throw-away PKI, seal and signed samples to try everything on",
          {{"Options",
            {{"DIR", "", &arguments->folder, "The folder to write into", required}, force_argument(arguments->force)}}},
          "  hrss-seal demo try-it",
          [arguments, program] { return run(*arguments, program); }};
}

}  // namespace hrss::cli
