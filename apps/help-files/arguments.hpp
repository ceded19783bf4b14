#pragma once

#include "command.hpp"

/// What the manual pages and the completion both need to know of an argument.
namespace hrss::help {

using cli::Argument;
using cli::ArgumentGroup;
using cli::Command;

bool is_operand(const Argument& argument);
bool is_repeatable(const Argument& argument);
/// `-o` and `--output`.
std::vector<std::string> spellings(const Argument& argument);

/// The options that the parser adds to every command, and so are in no Command.
ArgumentGroup common_options();
/// Those, and the ones that stand only without a command.
ArgumentGroup program_options();
/// The command's own groups, then the common options.
std::vector<ArgumentGroup> groups_of(const Command& command);

}  // namespace hrss::help
