#include "report/printer.hpp"

#include <array>
#include <utility>

#include "base/unicode.hpp"
#include "report/csv.hpp"
#include "report/markup.hpp"
#include "report/plain_words.hpp"
#include "report/reason.hpp"

namespace hrss {
namespace {

ExitCode exit_code_of(const Report& report) {
  if (report.error) return ExitCode::could_not_run;
  return std::array{ExitCode::valid, ExitCode::indeterminate, ExitCode::invalid}.at(
      static_cast<std::size_t>(report.verdict()));
}

}  // namespace

std::string told_line(const Message& message) {
  return printable(for_people(message)) + " [" + code_name(message.code) + "]\n";
}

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
  if (style_.format == Format::csv && !std::exchange(has_begun_, true)) console_.print(csv_header());
  const std::optional<std::string> earlier = earlier_with_same_cause(report);
  console_.print(earlier && style_.format == Format::text ? render_repeated_refusal(report, *earlier, style_) : text);
  if (report.error && !earlier) console_.tell(*report.error);
  code_ = worse(code_, exit_code_of(report));
  if (!is_streamed()) collected_.push_back(std::move(report));
}

ExitCode ReportPrinter::finish(const std::function<Facts()>& trust_inputs) const {
  if (style_.format == Format::html) console_.print(render_html(collected_, trust_inputs()));
  if (style_.format == Format::junit) console_.print(render_junit(collected_));
  return code_;
}

}  // namespace hrss
