#include "base/unicode.hpp"
#include "report/markup.hpp"
#include "report/reason.hpp"

namespace hrss {
namespace {

std::string test_case(const Report& report) {
  const std::string start = "    <testcase classname=\"hrss-seal." + std::string(report.command) + "\" name=\"" +
                            escape_markup(report.file) + '"';
  const Step* worst = reason_of(report);
  std::string details;
  for (const Result& result : report.results) {
    for (const Step& step : result.steps) {
      if (!step.outcome.is_fault()) continue;
      details += escape_markup(std::string(step.id) + " (" + std::string(step.clause) +
                               "): " + step.outcome.message()->text()) +
                 '\n';
    }
  }
  if (worst == nullptr) return start + "/>\n";
  const std::string element = report.error ? "error" : "failure";
  return start + ">\n      <" + element + " type=\"" + std::string(verdict_name(report.verdict())) + "\" message=\"" +
         escape_markup(std::string(worst->id) + ": " + code_name(worst->outcome.message()->code)) + "\">" + details +
         "</" + element + ">\n    </testcase>\n";
}

}  // namespace

std::string escape_markup(std::string_view text) {
  const std::string shown = printable(text);
  std::string escaped;
  for (std::string_view rest = shown; !rest.empty();) {
    // XML has no U+FFFE or U+FFFF.
    const bool is_no_character = rest.starts_with("\xef\xbf\xbe") || rest.starts_with("\xef\xbf\xbf");
    const bool is_markup = std::string_view("&<>\"'").find(rest[0]) != std::string_view::npos;
    escaped +=
        is_no_character ? "\uFFFD" : (is_markup ? "&#" + std::to_string(rest[0]) + ';' : std::string(1, rest[0]));
    rest.remove_prefix(is_no_character ? 3 : 1);
  }
  return escaped;
}

std::string render_junit(const std::vector<Report>& reports) {
  std::string cases;
  std::size_t failures = 0;
  std::size_t errors = 0;
  for (const Report& report : reports) {
    cases += test_case(report);
    if (report.verdict() != Verdict::valid) ++(report.error ? errors : failures);
  }
  const std::string counts = " name=\"hrss-seal\" tests=\"" + std::to_string(reports.size()) + "\" failures=\"" +
                             std::to_string(failures) + "\" errors=\"" + std::to_string(errors) + "\">\n";
  return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts + "  <testsuite" + counts + cases +
         "  </testsuite>\n</testsuites>\n";
}

}  // namespace hrss
