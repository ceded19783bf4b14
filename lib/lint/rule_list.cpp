#include "lint/rule_list.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "lint/rule.hpp"
#include "report/json_text.hpp"

namespace hrss::lint {
namespace {

/// `LD/T 02.3 7.2, 7.3` for two clauses of one standard.
std::string in_short(const std::vector<std::string>& clauses) {
  std::string text;
  std::string_view standard;
  for (const std::string& clause : clauses) {
    const std::string_view own = std::string_view(clause).substr(0, clause.find(' ', clause.find(' ') + 1));
    text += own == standard ? ',' + clause.substr(own.size()) : (text.empty() ? "" : "; ") + clause;
    standard = own;
  }
  return text;
}

std::string describe(const Rule& rule, const Style& style) {
  std::vector<std::string> profiles;
  std::vector<std::string> clauses;
  for (const Profile& profile : all_profiles()) {
    if ((rule.profiles & profile.bit) == 0) continue;
    profiles.emplace_back(profile.name);
    if (std::find(clauses.begin(), clauses.end(), rule.clause(profile)) == clauses.end())
      clauses.push_back(rule.clause(profile));
  }
  const std::string severity = rule.severity == Severity::failure ? "failure" : "warning";
  const std::string wording = Message(rule.code).text();
  if (style.format == Format::json) {
    return json_text({{"schema", "hrss-seal/rule/1"},
                      {"code", code_name(rule.code)},
                      {"step", rule.step},
                      {"severity", severity},
                      {"message", wording},
                      {"clauses", clauses},
                      {"profiles", profiles}},
                     style);
  }
  return "| " +
         join(
             {std::string(rule.step), code_name(rule.code), severity, wording, in_short(clauses), join(profiles, ", ")},
             " | ") +
         " |\n";
}

}  // namespace

std::string list_rules(const Profile* only, const Style& style) {
  std::string text = style.format == Format::json
                         ? ""
                         : "| step | code | severity | rule | clauses | profiles |\n|---|---|---|---|---|---|\n";
  for (const Rule& rule : all_rules()) {
    if (only == nullptr || (rule.profiles & only->bit) != 0) text += describe(rule, style);
  }
  return text;
}

}  // namespace hrss::lint
