#pragma once

#include <optional>
#include <string>
#include <variant>
#include <vector>

/// The options of the commands, as tables that the command line and the C interface both read.
namespace hrss::options {

/// One option, flag or positional argument, and the variable that receives it.
struct Argument {
  /// `-o,--output`, or a bare name for a positional argument.
  std::string names;
  /// What the value is called in the help; `a|b` also restricts it to those.
  std::string value_name;
  std::variant<bool*, std::string*, std::optional<std::string>*, std::vector<std::string>*> target;
  std::string help;
  bool required = false;
};

inline constexpr bool required = true;

struct ArgumentGroup {
  std::string title;
  std::vector<Argument> arguments;
};

}  // namespace hrss::options
