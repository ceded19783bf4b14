#include <CLI/CLI.hpp>

#include "base/error.hpp"
#include "base/output_file.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "base/unicode.hpp"
#include "command.hpp"
#include "config_file.hpp"
#include "help_layout.hpp"
#include "language.hpp"
#include "messages/running.hpp"
#include "trust/load.hpp"

namespace hrss::cli {
namespace {

constexpr const char* config_help = "Take options from this file (default: $HRSS_SEAL_CONFIG)";

CLI::Option* bind(CLI::App& app, const Argument& argument, bool* flag) {
  return app.add_flag(argument.names, *flag, help_text(argument.help));
}

template <class Text>
CLI::Option* bind(CLI::App& app, const Argument& argument, Text* text) {
  return app.add_option_function<std::string>(
      argument.names, [text](const std::string& value) { *text = value; }, help_text(argument.help));
}

CLI::Option* bind(CLI::App& app, const Argument& argument, std::vector<std::string>* values) {
  CLI::Option* option = app.add_option(argument.names, *values, help_text(argument.help));
  // A repeated option takes one value each time, so that files may follow it.
  return argument.names.starts_with('-') ? option->allow_extra_args(false) : option;
}

void add_argument(CLI::App& app, const Argument& argument, const std::string& group) {
  CLI::Option* option = std::visit([&](auto* target) { return bind(app, argument, target); }, argument.target);
  option->type_name(argument.value_name)->required(argument.required)->group(help_text(group));
  if (argument.value_name.find('|') != std::string::npos) {
    const auto choices = split(argument.value_name, '|');
    option->transform([](const std::string& text) { return typed::word(text); });
    option->check(CLI::IsMember(std::vector<std::string>(choices.begin(), choices.end())).description(""));
  }
}

/// These two are read ahead of the parser, because its own help and errors depend on them.
void add_common_options(CLI::App& app) {
  const std::string group = help_text("Options");
  app.get_help_ptr()->description(help_text("Print this help message and exit"))->group(group);
  app.add_option("--lang")
      ->description(help_text("The language of messages and help (default: from the locale)"))
      ->type_name("en|zh")
      ->group(group);
  if (app.get_parent() != nullptr)
    app.add_option("--config")->description(help_text(config_help))->type_name("FILE")->group(group);
}

std::optional<std::string> value_ahead(const std::string& option, int argc, const char* const* argv) {
  const std::vector<std::string> words(argv, std::find(argv, argv + argc, std::string_view("--")));
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (words[i] == option && i + 1 < words.size()) return words[i + 1];
    if (words[i].starts_with(option + '=')) return words[i].substr(option.size() + 1);
  }
  return std::nullopt;
}

/// Reads the file as Notepad saves it, and hands CLI11 the settings of the running command.
class ConfigReader : public CLI::ConfigTOML {
 public:
  ConfigReader(const CLI::App& app, const std::vector<Command>& commands, std::string path, bool may_set_language)
      : app_(app), commands_(commands), path_(std::move(path)), may_set_language_(may_set_language) {}

  std::vector<CLI::ConfigItem> from_config(std::istream& /*input*/) const override {
    const auto lines = read_config_lines(to_utf8_leniently(decode_text_file(as_text(trust::load_bytes(path_)))));
    std::vector<CLI::ConfigItem> applied;
    for (const Command& command : commands_) {
      if (!app_.got_subcommand(command.name)) continue;
      std::vector<std::string> given;
      for (const CLI::Option* option : app_.get_subcommand(command.name)->parse_order())
        given.push_back(option->get_single_name());
      for (const Setting& setting : settings_for(command, given, lines, commands_, path_)) {
        if (setting.name == "lang" && may_set_language_) choose_language(join(setting.values, ","));
        applied.push_back({{command.name}, setting.name, setting.values});
      }
    }
    return applied;
  }

 private:
  const CLI::App& app_;
  const std::vector<Command>& commands_;
  std::string path_;
  bool may_set_language_;
};

/// Only a file that the user names: never one that happens to lie in the current folder.
void add_config(CLI::App& app, const std::vector<Command>& commands, std::optional<std::string> path,
                bool may_set_language) {
  const char* variable = secure_getenv("HRSS_SEAL_CONFIG");
  if (!path && variable != nullptr && *variable != '\0') path = variable;
  app.set_config("--config", path.value_or(""), help_text(config_help), path.has_value())
      ->type_name("FILE")
      ->default_str(path.value_or(""))
      ->group(help_text("Options"));
  if (path) app.config_formatter(std::make_shared<ConfigReader>(app, commands, *path, may_set_language));
}

/// Its options only if the command line can mean it: those of all commands take a twentieth of a short run to add.
void add_command(CLI::App& app, const Command& command, bool is_named) {
  CLI::App& subcommand = *app.add_subcommand(command.name, help_text(command.summary));
  subcommand.group(help_text("Subcommands"));
  if (!is_named) return;
  add_common_options(subcommand);
  subcommand.footer(help_text("Examples") + ":\n" + command.examples);
  for (const ArgumentGroup& group : command.groups) {
    for (const Argument& argument : group.arguments) add_argument(subcommand, argument, group.title);
  }
}

}  // namespace

ExitCode run_command_line(const std::vector<Command>& commands, int argc, const char* const* argv) {
  choose_language_by_locale();
  const auto language_name = value_ahead("--lang", argc, argv);
  if (language_name) choose_language(*language_name);
  CLI::App app(help_text("Electronic seals of GB/T 38540-2020 and the HRSS standards."), "hrss-seal");
  app.formatter(std::make_shared<HelpLayout>());
  app.get_formatter()->label("REQUIRED", help_text("REQUIRED"));
  add_common_options(app);
  add_config(app, commands, value_ahead("--config", argc, argv), !language_name);
  app.set_version_flag("--version", "hrss-seal " HRSS_SEAL_VERSION,
                       help_text("Display program version information and exit"))
      ->group(help_text("Options"));
  app.require_subcommand(0, 1);
  app.footer(help_text("Exit codes: 0 valid or done, 1 invalid or refused, 2 could not run, 3 indeterminate.") +
             "\n\n" + help_text("Examples") + ":\n" + program_examples);
  for (const Command& command : commands)
    add_command(app, command, std::find(argv, argv + argc, command.name) != argv + argc);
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
    throw CannotRun(code::usage, {{"problem", error.what()}, {"command", help_command()}});
  }
  for (const Command& command : commands) {
    if (app.got_subcommand(command.name)) return command.run();
  }
  throw CannotRun(code::command_missing);
}

}  // namespace hrss::cli
