#pragma once

#include "arguments.hpp"

/// Pages for section 1, in the language that is chosen.
namespace hrss::help {

std::string page_name(const Command& command);

std::string program_page(const std::vector<Command>& commands);
std::string command_page(const Command& command);

}  // namespace hrss::help
