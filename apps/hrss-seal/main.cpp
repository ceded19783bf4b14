#include "base/error.hpp"
#include "command.hpp"
#include "messages/running.hpp"
#include "output.hpp"
#include "prepare_process.hpp"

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
    return complain({code::internal_error, {{"reason", error.what()}}}, ExitCode::could_not_run);
  }
}

}  // namespace
}  // namespace hrss::cli

int main(int argc, char** argv) {
  hrss::cli::prepare_process();
  return static_cast<int>(hrss::cli::run(argc, argv));
}
