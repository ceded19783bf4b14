#include "completion.hpp"

#include <algorithm>
#include <set>

#include "base/text.hpp"

namespace hrss::help {
namespace {

/// In the words of completion.bash. A name that is not known here is taken for a file, as Bash itself would.
std::string kind_of_value(const std::string& name) {
  static const std::set<std::string_view> free_text{"FIELD",    "HEX",     "ID",   "N",    "NAME", "OID", "PROFILE",
                                                    "PROVIDER", "SECONDS", "TEXT", "TIME", "TYPE", "URL"};
  if (name.empty()) return "flag";
  if (name.find('|') != std::string::npos) return "choice:" + name;
  if (name == "DIR") return "folder";
  if (name == "VARIABLE") return "variable";
  const bool is_compound = !std::all_of(name.begin(), name.end(), is_alphanumeric);
  return is_compound || free_text.contains(name) ? "text" : "file";
}

std::string case_of(const std::string& pattern, std::string operand, const std::vector<ArgumentGroup>& groups) {
  std::string options;
  std::string action;
  for (const ArgumentGroup& group : groups) {
    for (const Argument& argument : group.arguments) {
      if (is_operand(argument)) {
        if (argument.names == "ACTION")
          action = "      action=" + shell_word(kind_of_value(argument.value_name)) + '\n';
        operand = kind_of_value(argument.names);
        continue;
      }
      for (const std::string& name : spellings(argument))
        options += "        [" + name + "]=" + shell_word(kind_of_value(argument.value_name)) + '\n';
    }
  }
  return "    " + pattern + ")\n      operand='" + operand + "'\n" + action + "      options=(\n" + options +
         "      )\n      ;;\n";
}

}  // namespace

std::string completion_table(const std::vector<Command>& commands) {
  std::string text = "\n_hrss_seal_describe() {\n  case $1 in\n";
  std::vector<std::string> names;
  for (const Command& command : commands) {
    names.push_back(command.name);
    text += case_of(command.name, "text", groups_of(command));
  }
  return text + case_of("*", "choice:" + join(names, "|"), {program_options()}) + "  esac\n}\n";
}

}  // namespace hrss::help
