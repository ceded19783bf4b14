#pragma once

#include <string>

namespace hrss::cli {

/// `en` or `zh`; anything else is a CannotRun.
void choose_language(const std::string& name);
/// From LC_ALL, LC_MESSAGES or LANG.
void choose_language_by_locale();

/// A piece of the help, in the language chosen.
std::string help_text(const std::string& english);

}  // namespace hrss::cli
