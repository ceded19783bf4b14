// For command_line.cpp alone, which is the one file that compiles CLI11.
#pragma once

#include <CLI/CLI.hpp>

#include "language.hpp"

namespace hrss::cli {

/// The same under every CLI11. Newer ones wrap the examples, which can then not be pasted.
class HelpLayout final : public CLI::Formatter {
 public:
  std::string make_help(const CLI::App* app, std::string name, CLI::AppFormatMode mode) const override {
    const auto positionals = app->get_options([](const CLI::Option* option) { return option->get_positional(); });
    std::string text = app->get_description() + '\n' + help_text("Usage") + ": " + name + " [OPTIONS]";
    for (const CLI::Option* each : positionals) text.append(" ").append(make_option_usage(each));
    text += app->get_parent() == nullptr ? " [SUBCOMMAND]\n" : "\n";
    if (!positionals.empty()) text += make_group(help_text("Positionals"), true, positionals);
    return text + make_groups(app, mode) + make_subcommands(app, mode) + '\n' + app->get_footer() + '\n';
  }

  std::string make_option(const CLI::Option* option, bool is_positional) const override {
    return row(make_option_name(option, is_positional) + make_option_opts(option), option->get_description());
  }

  std::string make_subcommand(const CLI::App* command) const override {
    return row(command->get_name(), command->get_description());
  }

 private:
  static std::string row(const std::string& name, const std::string& description) {
    constexpr std::size_t column = 36;
    const std::string left = "  " + name;
    return left + (left.size() < column ? std::string(column - left.size(), ' ') : '\n' + std::string(column, ' ')) +
           description + '\n';
  }
};

}  // namespace hrss::cli
