#include "manual_pages.hpp"

#include <algorithm>

#include "base/message.hpp"
#include "base/text.hpp"
#include "examples.hpp"
#include "language.hpp"
#include "roff.hpp"
#include "wording.hpp"

namespace hrss::help {
namespace {

using cli::help_text;

std::string section(const std::string& english) { return roff::section(help_text(english)); }

/// The help's phrases have no full stop.
std::string sentences(const std::vector<std::string>& phrases) {
  std::string text;
  for (const std::string& phrase : phrases) text += help_text(phrase) + (language() == Language::chinese ? "。" : ". ");
  return roff::prose(trim(text));
}

std::string reference(const std::string& page) { return roff::bold(page) + "(1)"; }

/// Hyphenation would break options, and justifying fails on lines of Chinese.
std::string head(const std::string& name, const std::string& summary) {
  return ".\\\" -*- coding: UTF-8 -*-\n.TH " + roff::literal(to_upper(name)) +
         " 1 \"\" \"hrss\\-seal " HRSS_SEAL_VERSION "\" \"" + help_text("User Commands") + "\"\n.nh\n.ad l\n" +
         section("NAME") + roff::literal(name) + " \\- " + roff::literal(help_text(summary)) + '\n';
}

/// What follows an option's name. Choices are typed as they stand, and so are bold.
std::string value_of(const Argument& argument) {
  const std::string& name = argument.value_name;
  if (name.empty()) return "";
  return "\\ " + (name.find('|') != std::string::npos ? roff::bold(name) : roff::italic(name));
}

std::string operand_usage(const Argument& operand) {
  return roff::italic(operand.names) + (is_repeatable(operand) ? "..." : "");
}

std::string synopsis(const Command& command) {
  std::string operands;
  std::string options;
  for (const ArgumentGroup& group : command.groups) {
    for (const Argument& argument : group.arguments) {
      if (is_operand(argument)) {
        operands += ' ' + (argument.required ? operand_usage(argument) : '[' + operand_usage(argument) + ']');
      } else if (argument.required) {
        options += ' ' + roff::bold(spellings(argument).front()) + value_of(argument);
      }
    }
  }
  return ".HP\n" + roff::bold("hrss-seal " + command.name) + operands + options + " [" + roff::italic("OPTION") +
         "]...\n";
}

std::string option_item(const Argument& option, const ArgumentGroup& group) {
  std::vector<std::string> names = spellings(option);
  std::transform(names.begin(), names.end(), names.begin(), roff::bold);
  std::vector<std::string> phrases{option.help};
  if (option.required) phrases.emplace_back("Required");
  if (is_repeatable(option) && (option.help + group.title).find("repeated") == std::string::npos)
    phrases.emplace_back("May be repeated");
  return roff::item(join(names, ", ") + value_of(option), sentences(phrases));
}

std::string options_section(const std::vector<ArgumentGroup>& groups) {
  std::string text = section("OPTIONS");
  for (const ArgumentGroup& group : groups) {
    std::string items;
    for (const Argument& argument : group.arguments) {
      if (!is_operand(argument)) items += option_item(argument, group);
    }
    if (!items.empty() && group.title != "Options") text += roff::subsection(help_text(group.title));
    text += items;
  }
  return text;
}

std::string description(const Command& command) {
  std::vector<std::string> phrases{command.summary};
  const auto more = wording::command_descriptions.find(command.name);
  if (more != wording::command_descriptions.end()) phrases.push_back(more->second);
  std::string text = roff::paragraph(sentences(phrases));
  for (const ArgumentGroup& group : command.groups) {
    for (const Argument& argument : group.arguments) {
      if (is_operand(argument)) text += roff::item(operand_usage(argument), sentences({argument.help}));
    }
  }
  return text;
}

std::string items(const wording::Items& list) {
  std::string text;
  for (const auto& [tag, phrase] : list) text += roff::item(roff::bold(tag), sentences({phrase}));
  return text;
}

std::string closing_sections(const std::string& examples, const std::vector<std::string>& references) {
  std::string text = section("EXIT STATUS") + items(wording::exit_codes) +
                     roff::paragraph(sentences({wording::exit_code_ranking})) + section("ENVIRONMENT") +
                     items(wording::variables) + section("EXAMPLES");
  for (const std::string& example : folded_examples(examples)) text += roff::example(example);
  // An example turns hyphenation back on.
  return text + ".nh\n" + section("SEE ALSO") + roff::paragraph(join(references, ", ")) +
         roff::paragraph(sentences({wording::full_manual}));
}

}  // namespace

std::string page_name(const Command& command) { return "hrss-seal-" + command.name; }

std::string program_page(const std::vector<Command>& commands) {
  std::string text = head("hrss-seal", wording::program_summary) + section("SYNOPSIS") +
                     roff::paragraph(roff::bold("hrss-seal") + ' ' + roff::italic("COMMAND") + " [" +
                                     roff::italic("ARGUMENT") + "]...") +
                     section("DESCRIPTION");
  for (const std::string& paragraph : wording::program_description) text += roff::paragraph(sentences({paragraph}));
  text += section("COMMANDS");
  std::vector<std::string> references;
  for (const Command& command : commands) {
    text += roff::item(roff::bold(command.name), sentences({command.summary}));
    references.push_back(reference(page_name(command)));
  }
  return text + options_section({program_options()}) + closing_sections(cli::program_examples, references);
}

std::string command_page(const Command& command) {
  return head(page_name(command), command.summary) + section("SYNOPSIS") + synopsis(command) + section("DESCRIPTION") +
         description(command) + options_section(groups_of(command)) +
         closing_sections(command.examples, {reference("hrss-seal")});
}

}  // namespace hrss::help
