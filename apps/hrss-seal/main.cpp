#include <csignal>
#include <cstdlib>

#include "base/error.hpp"
#include "command.hpp"
#include "output.hpp"

namespace hrss::cli {
namespace {

ExitCode run(int argc, const char* const* argv) {
  try {
    return run_command_line(all_commands(argc > 0 ? argv[0] : "hrss-seal"), argc, argv);
  } catch (const CannotRun& error) {
    return complain(error.message(), ExitCode::could_not_run);
  } catch (const Undecided& error) {
    return complain(error.message(), ExitCode::indeterminate);
  } catch (const Error& refusal) {
    return complain(refusal.message(), ExitCode::invalid);
  } catch (const std::exception& error) {
    return complain({Code::internal_error, {{"reason", error.what()}}}, ExitCode::could_not_run);
  }
}

}  // namespace
}  // namespace hrss::cli

int main(int argc, char** argv) {
  // A closed pipe or a file size limit must end in an error and exit code 2, not in a signal.
  for (const int signal : {SIGPIPE, SIGXFSZ}) static_cast<void>(std::signal(signal, SIG_IGN));
  // A parent that ignores this passes that on, and the exit codes of our own children would be lost.
  static_cast<void>(std::signal(SIGCHLD, SIG_DFL));
  // The default zone, by name: else glibc looks at that file again for each time in each ZIP.
  // NOLINTNEXTLINE(concurrency-mt-unsafe): there is no other thread yet.
  setenv("TZ", ":/etc/localtime", 0);
  return static_cast<int>(hrss::cli::run(argc, argv));
}
