#pragma once

#include <string>
#include <vector>

#include "command.hpp"
#include "config_syntax.hpp"

namespace hrss::cli {

struct Setting {
  std::string name;
  std::vector<std::string> values;
};

/// The settings for one command: one for each option that was not `given` on the command line, its own section before
/// the rest, and paths taken from the file's folder. Throws CannotRun for a name that no command has.
std::vector<Setting> settings_for(const Command& command, const std::vector<std::string>& given,
                                  const std::vector<ConfigLine>& lines, const std::vector<Command>& commands,
                                  const std::string& path);

}  // namespace hrss::cli
