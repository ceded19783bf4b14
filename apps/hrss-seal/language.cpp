#include "language.hpp"

#include <cstdlib>
#include <map>

#include "options/values.hpp"

namespace hrss::cli {

void choose_language(const std::string& name) { set_language(options::language_value(name)); }

void choose_language_by_locale() {
  for (const char* variable : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
    const char* value = secure_getenv(variable);
    if (value != nullptr && *value != '\0')
      return choose_language(std::string_view(value).starts_with("zh") ? "zh" : "en");
  }
}

std::string help_text(const std::string& english) {
  if (language() == Language::english) return english;
  static const std::map<std::string_view, std::string_view> chinese{
#define HRSS_HELP(key, translation) {key, translation},
#include "help_zh.def"
#undef HRSS_HELP
  };
  const auto found = chinese.find(english);
  return found != chinese.end() ? std::string(found->second) : english;
}

}  // namespace hrss::cli
