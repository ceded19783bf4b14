#include "output.hpp"

#include <unistd.h>

#include <array>
#include <cstdlib>
#include <map>

#include "base/output_file.hpp"
#include "base/unicode.hpp"
#include "report/csv.hpp"
#include "report/markup.hpp"
#include "report/plain_words.hpp"
#include "report/reason.hpp"

namespace hrss::cli {
namespace {

/// https://no-color.org
bool colour_is_wanted() {
  const char* no_colour = secure_getenv("NO_COLOR");
  const char* terminal = secure_getenv("TERM");
  return (no_colour == nullptr || *no_colour == '\0') && (terminal == nullptr || std::string_view(terminal) != "dumb");
}

ExitCode exit_code_of(const Report& report) {
  if (report.error) return ExitCode::could_not_run;
  return std::array{ExitCode::valid, ExitCode::indeterminate, ExitCode::invalid}.at(
      static_cast<std::size_t>(report.verdict()));
}

/// Over many files 2 outranks 1, and 1 outranks 3.
ExitCode worse(ExitCode left, ExitCode right) {
  const auto rank = [](ExitCode code) { return std::array{0, 2, 3, 1}.at(static_cast<std::size_t>(code)); };
  return rank(left) >= rank(right) ? left : right;
}

}  // namespace

Argument Output::argument() {
  return {"--format", "json|text", &format_, "How to print the result (default: " + format_ + ")"};
}

Argument Output::report_argument() {
  Argument all = argument();
  all.value_name += "|html|junit|csv";
  return all;
}

Style Output::style() const {
  const bool terminal = isatty(STDOUT_FILENO) == 1;
  const std::map<std::string, Format> formats{{"json", Format::json},
                                              {"text", Format::text},
                                              {"html", Format::html},
                                              {"junit", Format::junit},
                                              {"csv", Format::csv}};
  return {formats.at(format_), terminal, terminal && colour_is_wanted()};
}

void Output::print(const Receipt& receipt) const { write_standard_output(render(receipt, style())); }

std::string ReportPrinter::render_ahead(const Report& report) const {
  if (style_.format == Format::csv) return render_csv(report);
  return is_streamed() ? render(report, style_) : "";
}

std::optional<std::string> ReportPrinter::earlier_with_same_cause(const Report& report) {
  constexpr std::size_t most_remembered = 100;
  const Step* reason = report.error || report.command == "stamp" ? reason_of(report) : nullptr;
  if (reason == nullptr) return std::nullopt;
  // The checks before signing run anew each second, and name their time.
  Message cause = *reason->outcome.message();
  std::erase_if(cause.facts, [](const Fact& fact) { return fact.name == "time"; });
  if (const auto known = first_by_cause_.find(cause.text()); known != first_by_cause_.end()) return known->second;
  if (first_by_cause_.size() < most_remembered) first_by_cause_.emplace(cause.text(), report.file);
  return std::nullopt;
}

void ReportPrinter::print(Report report, const std::string& text) {
  if (style_.format == Format::csv && !std::exchange(has_begun_, true)) write_standard_output(csv_header());
  const std::optional<std::string> earlier = earlier_with_same_cause(report);
  write_standard_output(earlier && style_.format == Format::text ? render_repeated_refusal(report, *earlier, style_)
                                                                 : text);
  if (report.error && !earlier) tell(*report.error);
  code_ = worse(code_, exit_code_of(report));
  if (!is_streamed()) collected_.push_back(std::move(report));
}

ExitCode ReportPrinter::finish(const verify::Verifier& verifier) const {
  if (style_.format == Format::html) write_standard_output(render_html(collected_, verifier.trust_inputs()));
  if (style_.format == Format::junit) write_standard_output(render_junit(collected_));
  return code_;
}

void tell(const Message& message) {
  write_fully(STDERR_FILENO,
              as_bytes("hrss-seal: " + printable(for_people(message)) + " [" + code_name(message.code) + "]\n"));
}

ExitCode complain(const Message& message, ExitCode code) {
  tell(message);
  return code;
}

}  // namespace hrss::cli
