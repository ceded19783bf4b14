#include "arguments.hpp"

#include "base/text.hpp"

namespace hrss::help {

bool is_operand(const Argument& argument) { return !argument.names.starts_with('-'); }

bool is_repeatable(const Argument& argument) {
  return std::holds_alternative<std::vector<std::string>*>(argument.target);
}

std::vector<std::string> spellings(const Argument& argument) {
  const auto names = split(argument.names, ',');
  return {names.begin(), names.end()};
}

ArgumentGroup common_options() {
  return {"Common options",
          {{"--lang", "en|zh", {}, "The language of messages and help (default: from the locale)"},
           {"--config", "FILE", {}, "Take options from this file (default: $HRSS_SEAL_CONFIG)"},
           {"-h,--help", "", {}, "Print this help message and exit"}}};
}

ArgumentGroup program_options() {
  ArgumentGroup group{"Options", common_options().arguments};
  group.arguments.push_back({"--version", "", {}, "Display program version information and exit"});
  return group;
}

std::vector<ArgumentGroup> groups_of(const Command& command) {
  std::vector<ArgumentGroup> groups = command.groups;
  groups.push_back(common_options());
  return groups;
}

}  // namespace hrss::help
