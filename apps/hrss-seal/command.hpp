#pragma once

#include <functional>
#include <optional>
#include <string>
#include <variant>
#include <vector>

namespace hrss::cli {

enum class ExitCode { valid = 0, invalid = 1, could_not_run = 2, indeterminate = 3 };

/// One option, flag or positional argument, and the variable that receives it.
struct Argument {
  /// `-o,--output`, or a bare name for a positional argument.
  std::string names;
  /// What the value is called in the help; `a|b` also restricts it to those.
  std::string value_name;
  std::variant<bool*, std::string*, std::optional<std::string>*, std::vector<std::string>*> target;
  std::string help;
  bool required = false;
};

inline constexpr bool required = true;

struct ArgumentGroup {
  std::string title;
  std::vector<Argument> arguments;
};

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
