#include "config_file.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "messages/running.hpp"

namespace hrss::cli {
namespace {

/// What to work on, where to write and what to replace is never a default.
const Argument* find_argument(const Command& command, const std::string& name) {
  if (name == "files-from" || name == "output" || name == "out-dir" || name == "force" || name == "at") return nullptr;
  for (const ArgumentGroup& group : command.groups) {
    for (const Argument& argument : group.arguments) {
      if (split(argument.names, ',').front() == "--" + name) return &argument;
    }
  }
  return nullptr;
}

/// Otherwise the folder that a command happens to run in could supply the trust anchors.
std::string anchored(const std::string& value, const Argument& argument, const std::string& config_path) {
  const std::string kind = ' ' + argument.value_name + ' ';
  const bool is_path = std::string_view(" PATH FILE DIR CERT KEY SEAL ").find(kind) != std::string_view::npos ||
                       (std::string_view(" PROGRAM LIBRARY PROVIDER ").find(kind) != std::string_view::npos &&
                        value.find('/') != std::string::npos);
  const bool is_address = value.find(':') < value.find('/');
  // An empty path must stay an error, and not become the whole folder.
  return is_path && !value.empty() && !is_address && !value.starts_with('/')
             ? config_path.substr(0, config_path.rfind('/') + 1) + value
             : value;
}

/// Options that exclude one another count as one setting: the first place that gives any of them decides.
std::string family_of(const std::string& name) {
  if (name == "sign-command" || name == "skf-library") return "key";
  return name == "pass-env" ? "pass-file" : name;
}

void require_known(const Setting& setting, const std::vector<Command>& commands, const std::string& path) {
  const auto takes_it = [&](const Command& each) {
    return (setting.section.empty() || setting.section == each.name) &&
           (setting.name == "lang" || find_argument(each, setting.name) != nullptr);
  };
  if (std::none_of(commands.begin(), commands.end(), takes_it)) {
    throw CannotRun(code::config_key_unknown,
                    {{"path", path}, {"name", (setting.section.empty() ? "" : setting.section + '.') + setting.name}});
  }
}

}  // namespace

std::vector<Setting> settings_for(const Command& command, const std::vector<std::string>& typed,
                                  const std::vector<Setting>& settings, const std::vector<Command>& commands,
                                  const std::string& path) {
  for (const Setting& setting : settings) require_known(setting, commands, path);
  std::set<std::string> decided;
  for (const std::string& name : typed) decided.insert(family_of(name));
  std::vector<Setting> chosen;
  for (const std::string& section : {command.name, std::string()}) {
    for (const Setting& setting : settings) {
      const Argument* argument = find_argument(command, setting.name);
      if (setting.section != section || (argument == nullptr && setting.name != "lang") ||
          decided.contains(family_of(setting.name)))
        continue;
      auto known =
          std::find_if(chosen.begin(), chosen.end(), [&](const Setting& each) { return each.name == setting.name; });
      if (known == chosen.end()) known = chosen.insert(known, {section, setting.name});
      for (const std::string& value : setting.values)
        known->values.push_back(argument != nullptr ? anchored(value, *argument, path) : value);
    }
    for (const Setting& setting : chosen) decided.insert(family_of(setting.name));
  }
  return chosen;
}

}  // namespace hrss::cli
