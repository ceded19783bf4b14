#include "capi/settings.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "messages/library.hpp"
#include "messages/running.hpp"

namespace hrss::capi {
namespace {

using options::Argument;

std::string long_name(const Argument& argument) { return argument.names.substr(argument.names.find(',') + 1); }

const Argument* find(const Table& table, const std::string& name) {
  for (const options::ArgumentGroup& group : table) {
    const auto found = std::ranges::find(group.arguments, name, long_name);
    if (found != group.arguments.end()) return &*found;
  }
  return nullptr;
}

[[noreturn]] void fail_as_unknown(const Table& table, const Setting& setting, std::string_view function) {
  std::vector<std::string> names;
  for (const options::ArgumentGroup& group : table) {
    for (const Argument& argument : group.arguments) names.push_back(long_name(argument).substr(2));
  }
  throw CannotRun(code::option_not_taken,
                  {{"function", function}, {"option", setting.name.substr(2)}, {"options", join(names, ", ")}});
}

/// FreeType opens a font by itself.
bool names_file_to_read(const Argument& argument) {
  const std::set<std::string_view> kinds{"PATH", "FILE", "CERT", "KEY", "SEAL", "ORIGINAL", "TABLE"};
  const std::set<std::string_view> others{"--output", "--preview", "--font"};
  return kinds.contains(argument.value_name) && !others.contains(long_name(argument));
}

std::string chosen(const Setting& setting, std::string_view choices) {
  std::string word = typed::word(*setting.text);
  const auto all = split(choices, '|');
  if (std::ranges::find(all, word) != all.end()) return word;
  throw CannotRun(code::bad_option_value, {{"option", setting.name}, {"value", *setting.text}},
                  {{code::expected_choice, {{"choices", choices}}}});
}

void assign(const Argument& argument, const Setting& setting, Guest& guest) {
  if (setting.bytes && !names_file_to_read(argument))
    throw CannotRun(code::option_not_bytes, {{"option", setting.name}});
  if (bool* const* flag = std::get_if<bool*>(&argument.target)) {
    **flag = !setting.text || chosen(setting, "true|false") == "true";
    return;
  }
  if (!setting.bytes && !setting.text) throw CannotRun(code::option_without_value, {{"option", setting.name}});
  std::string value = setting.bytes ? guest.lend(setting.name.substr(2), *setting.bytes) : *setting.text;
  if (argument.value_name.find('|') != std::string::npos) value = chosen(setting, argument.value_name);
  if (auto* const* one = std::get_if<std::string*>(&argument.target)) **one = value;
  if (auto* const* maybe = std::get_if<std::optional<std::string>*>(&argument.target)) **maybe = value;
  if (auto* const* many = std::get_if<std::vector<std::string>*>(&argument.target)) (*many)->push_back(value);
}

}  // namespace

Settings select(const Settings& settings, const Table& table, bool is_in_table) {
  Settings selected = settings;
  std::erase_if(selected, [&](const Setting& each) { return (find(table, each.name) != nullptr) != is_in_table; });
  return selected;
}

Settings overlaid(const Settings& defaults, const Settings& given) {
  Settings all = defaults;
  std::erase_if(
      all, [&](const Setting& each) { return std::ranges::find(given, each.name, &Setting::name) != given.end(); });
  all.insert(all.end(), given.begin(), given.end());
  return all;
}

void fill(const Table& table, const Settings& settings, std::string_view function, Guest& guest) {
  std::set<const Argument*> filled;
  for (const Setting& setting : settings) {
    const Argument* argument = find(table, setting.name);
    if (argument == nullptr) fail_as_unknown(table, setting, function);
    if (!filled.insert(argument).second && !std::holds_alternative<std::vector<std::string>*>(argument->target))
      throw CannotRun(code::option_repeated, {{"option", setting.name}});
    assign(*argument, setting, guest);
  }
  for (const options::ArgumentGroup& group : table) {
    for (const Argument& argument : group.arguments) {
      if (argument.required && !filled.contains(&argument))
        throw CannotRun(code::option_without_value, {{"option", long_name(argument)}});
    }
  }
}

const hrss_seal_options& checked(const hrss_seal_options* options) {
  static const hrss_seal_options none;
  if (options == nullptr) return none;
  if (options->ran_out_of_memory) throw CannotRun(code::out_of_memory);
  if (options->null_argument != nullptr) throw CannotRun(code::null_argument, {{"name", options->null_argument}});
  return *options;
}

const Settings& settings_only(const hrss_seal_options* options, std::string_view function) {
  if (checked(options).signer) throw CannotRun(code::callback_not_taken, {{"function", function}});
  return checked(options).settings;
}

}  // namespace hrss::capi
