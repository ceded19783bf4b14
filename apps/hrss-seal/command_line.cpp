#include <CLI/CLI.hpp>

#include "base/error.hpp"
#include "base/output_file.hpp"
#include "base/text.hpp"
#include "command.hpp"

namespace hrss::cli {
namespace {

constexpr const char* overview = R"(Exit codes: 0 valid or done, 1 invalid or refused, 2 could not run, 3 indeterminate.

Examples:
  hrss-seal demo try-it
  hrss-seal verify-sig try-it/letter.txt.ses --trust try-it/root.pem --crl try-it/root.crl \
      --seal-list try-it/seals.esrl --format text
  hrss-seal stamp --help)";

CLI::Option* bind(CLI::App& app, const Argument& argument, bool* flag) {
  return app.add_flag(argument.names, *flag, argument.help);
}

template <class Text>
CLI::Option* bind(CLI::App& app, const Argument& argument, Text* text) {
  return app.add_option_function<std::string>(
      argument.names, [text](const std::string& value) { *text = value; }, argument.help);
}

CLI::Option* bind(CLI::App& app, const Argument& argument, std::vector<std::string>* values) {
  CLI::Option* option = app.add_option(argument.names, *values, argument.help);
  // A repeated option takes one value each time, so that files may follow it.
  return argument.names.starts_with('-') ? option->allow_extra_args(false) : option;
}

void add_argument(CLI::App& app, const Argument& argument, const std::string& group) {
  CLI::Option* option = std::visit([&](auto* target) { return bind(app, argument, target); }, argument.target);
  option->type_name(argument.value_name)->required(argument.required)->group(group);
  if (argument.value_name.find('|') != std::string::npos) {
    const auto choices = split(argument.value_name, '|');
    option->check(CLI::IsMember(std::vector<std::string>(choices.begin(), choices.end())).description(""));
  }
}

void add_command(CLI::App& app, const Command& command) {
  CLI::App& subcommand = *app.add_subcommand(command.name, command.summary);
  subcommand.footer("Examples:\n" + command.examples);
  for (const ArgumentGroup& group : command.groups) {
    for (const Argument& argument : group.arguments) add_argument(subcommand, argument, group.title);
  }
}

}  // namespace

ExitCode run_command_line(const std::vector<Command>& commands, int argc, const char* const* argv) {
  CLI::App app("Electronic seals of GB/T 38540-2020 and the HRSS standards.", "hrss-seal");
  app.get_formatter()->column_width(36);
  app.set_version_flag("--version", "hrss-seal " HRSS_SEAL_VERSION);
  app.require_subcommand(0, 1);
  app.footer(overview);
  for (const Command& command : commands) add_command(app, command);
  const auto help_command = [&] {
    return app.get_subcommands().empty() ? "hrss-seal" : "hrss-seal " + app.get_subcommands().front()->get_name();
  };
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForVersion& version) {
    write_standard_output(std::string(version.what()) + '\n');
    return ExitCode::valid;
  } catch (const CLI::Success&) {
    write_standard_output(app.help());
    return ExitCode::valid;
  } catch (const CLI::ParseError& error) {
    throw CannotRun(Code::usage, {{"problem", error.what()}, {"command", help_command()}});
  }
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return command.run();
  }
  throw CannotRun(Code::command_missing);
}

}  // namespace hrss::cli
