#include "command.hpp"
#include "output.hpp"
#include "prepare_process.hpp"

namespace hrss::cli {
namespace {

ExitCode run(int argc, const char* const* argv) {
  try {
    return run_command_line(all_commands(argc > 0 ? argv[0] : "hrss-seal"), argc, argv);
  } catch (...) {
    const Failure failure = current_failure();
    return complain(failure.message, failure.code);
  }
}

}  // namespace
}  // namespace hrss::cli

int main(int argc, char** argv) {
  hrss::cli::prepare_process();
  const int exit_code = static_cast<int>(hrss::cli::run(argc, argv));
  hrss::cli::end_process_after(argc > 1 ? argv[1] : "", exit_code);
  return exit_code;
}
