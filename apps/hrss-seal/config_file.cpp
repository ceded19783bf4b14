#include "config_file.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "messages/running.hpp"

namespace hrss::cli {
namespace {

/// What to work on, where to write and what to replace is never a default.
const Argument* find_argument(const Command& command, const std::string& name) {
  if (name == "files-from" || name == "output" || name == "out-dir" || name == "force" || name == "from" ||
      name == "renew" || name == "preview" || name == "dry-run" || name == "at")
    return nullptr;
  if (name == "request" || name == "no-password") return nullptr;
  // Nor is what to take for an anchor.
  if (name == "anchor" || name == "fingerprint") return nullptr;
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
  return name == "pass-env" || name == "no-password" ? "pass-file" : name;
}

ValueShape shape_of(const Argument& argument) {
  if (std::holds_alternative<std::vector<std::string>*>(argument.target)) return ValueShape::list;
  const std::string& kind = argument.value_name;
  return kind == "TEXT" || kind == "NAME" || kind == "ID" ? ValueShape::text : ValueShape::single;
}

std::vector<std::string> values_for(const Argument& argument, const ConfigLine& line, const std::string& path) {
  std::vector<std::string> values = values_of(line, shape_of(argument));
  if (argument.value_name == "X,Y") return {join(values, ",")};
  const bool is_flag = std::holds_alternative<bool*>(argument.target);
  for (std::string& value : values) value = is_flag ? typed::word(value) : anchored(value, argument, path);
  return values;
}

void require_known(const ConfigLine& setting, const std::vector<Command>& commands, const std::string& path) {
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

std::vector<Setting> settings_for(const Command& command, const std::vector<std::string>& given,
                                  const std::vector<ConfigLine>& lines, const std::vector<Command>& commands,
                                  const std::string& path) {
  for (const ConfigLine& line : lines) require_known(line, commands, path);
  std::set<std::string> decided;
  for (const std::string& name : given) decided.insert(family_of(name));
  // These describe new entries, and must not stand in the way of refreshing a seal list.
  if (!decided.contains("ID")) decided.insert({"reason", "revoked-at"});
  std::vector<Setting> chosen;
  for (const std::string& section : {command.name, std::string()}) {
    for (const ConfigLine& line : lines) {
      const Argument* argument = find_argument(command, line.name);
      if (line.section != section || (argument == nullptr && line.name != "lang") ||
          decided.contains(family_of(line.name)))
        continue;
      // The key, password and profile that all commands share are those of the key in use, not of a new one.
      if (command.name == "make-key" && section.empty() && line.name != "lang" && line.name != "format") continue;
      auto known =
          std::find_if(chosen.begin(), chosen.end(), [&](const Setting& each) { return each.name == line.name; });
      if (known == chosen.end()) known = chosen.insert(known, {line.name});
      const auto values = argument != nullptr ? values_for(*argument, line, path) : values_of(line, ValueShape::single);
      known->values.insert(known->values.end(), values.begin(), values.end());
    }
    for (const Setting& setting : chosen) decided.insert(family_of(setting.name));
  }
  return chosen;
}

}  // namespace hrss::cli
