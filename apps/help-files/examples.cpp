#include "examples.hpp"

#include "base/text.hpp"

namespace hrss::help {
namespace {

constexpr std::size_t width = 68;

/// Each option with its value, and what stands before the first. Quoted text stays whole.
std::vector<std::string_view> unbreakable_pieces(std::string_view command) {
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  char quote = 0;
  for (std::size_t i = 0; i < command.size(); ++i) {
    if (quote != 0) {
      if (command[i] == quote) quote = 0;
    } else if (command[i] == '\'' || command[i] == '"') {
      quote = command[i];
    } else if (command.substr(i).starts_with(" -")) {
      pieces.push_back(command.substr(start, i - start));
      start = i;
    }
  }
  pieces.push_back(command.substr(start));
  return pieces;
}

std::string folded(std::string_view command) {
  std::vector<std::string> lines{""};
  for (const std::string_view piece : unbreakable_pieces(command)) {
    if (!lines.back().empty() && lines.back().size() + piece.size() > width) lines.emplace_back("   ");
    lines.back() += piece;
  }
  return join(lines, " \\\n");
}

}  // namespace

std::vector<std::string> folded_examples(std::string_view examples) {
  std::vector<std::string> commands;
  std::string command;
  for (const std::string_view line : split(examples, '\n')) {
    command += trim(line);
    if (command.ends_with('\\')) {
      command.pop_back();
    } else if (!command.empty()) {
      commands.push_back(folded(command));
      command.clear();
    }
  }
  return commands;
}

}  // namespace hrss::help
