#pragma once

#include <functional>
#include <string>
#include <vector>

#include "options/argument.hpp"
#include "report/exit_code.hpp"

namespace hrss::cli {

// The commands are written in its terms throughout.
using namespace options;

/// A subcommand as data, so that only command_line.cpp has to compile CLI11.
struct Command {
  std::string name;
  std::string summary;
  std::vector<ArgumentGroup> groups;
  std::string examples;
  /// Owns the variables that the arguments point to.
  std::function<ExitCode()> run;
};

Command make_key_command();
Command make_seal_command();
Command stamp_command();
Command verify_seal_command();
Command verify_sig_command();
Command dump_command();
Command check_cert_command();
Command revoke_seal_command();
Command list_seals_command();
Command list_keys_command();
Command trust_command();
Command demo_command(const std::string& program);

/// In the order of the help. `program` is how the user called us.
inline std::vector<Command> all_commands(const std::string& program) {
  return {make_key_command(),   make_seal_command(), stamp_command(),      verify_seal_command(),
          verify_sig_command(), dump_command(),      check_cert_command(), revoke_seal_command(),
          list_seals_command(), list_keys_command(), trust_command(),      demo_command(program)};
}

inline constexpr const char* program_examples = R"(  hrss-seal demo try-it
  hrss-seal verify-sig try-it/letter.txt.ses --trust try-it/root.pem --crl try-it/root.crl \
      --seal-list try-it/seals.esrl --format text
  hrss-seal stamp --help)";

/// Parses the command line and runs the command that it names.
ExitCode run_command_line(const std::vector<Command>& commands, int argc, const char* const* argv);

}  // namespace hrss::cli
