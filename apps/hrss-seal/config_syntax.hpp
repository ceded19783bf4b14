#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The TOML and INI of a configuration file. CLI11's reader does not know what an option takes: it splits `135,90` and
/// `2028/1/1 8:00` in two, and cuts a value at a `#` even inside quotes.
namespace hrss::cli {

struct ConfigLine {
  /// The command that it is for; empty for every command that has the option.
  std::string section;
  std::string name;
  /// What follows the equals sign, with any quotes, brackets and comment.
  std::string written;
};

/// Throws CannotRun for a bracket that is not closed.
std::vector<ConfigLine> read_config_lines(std::string_view text);

enum class ValueShape {
  /// Values parted by commas, or else by spaces.
  list,
  single,
  /// One value in which `#` and every kind of space may stand, as in a seal's name.
  text
};

/// Brackets make a list of any shape. Throws CannotRun for a quote that is not closed.
std::vector<std::string> values_of(const ConfigLine& line, ValueShape shape);

}  // namespace hrss::cli
