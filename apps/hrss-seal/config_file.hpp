#pragma once

#include <string>
#include <vector>

#include "command.hpp"

namespace hrss::cli {

/// One line of a configuration file.
struct Setting {
  /// The command that it is for; empty for every command that has the option.
  std::string section;
  std::string name;
  std::vector<std::string> values;
};

/// The settings for one command: one for each option that was not `typed`, its own section before the rest, and paths
/// taken from the file's folder. Throws CannotRun for a name that no command has.
std::vector<Setting> settings_for(const Command& command, const std::vector<std::string>& typed,
                                  const std::vector<Setting>& settings, const std::vector<Command>& commands,
                                  const std::string& path);

}  // namespace hrss::cli
