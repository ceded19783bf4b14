#pragma once

#include <functional>
#include <map>

#include "report/exit_code.hpp"
#include "report/render.hpp"

namespace hrss {

/// Where a command's words go.
class Console {
 public:
  virtual ~Console() = default;

  /// What was asked for, such as a report.
  virtual void print(std::string_view text) = 0;
  /// An error or a notice beside it.
  virtual void tell(const Message& message) = 0;
};

/// One line for a terminal or a log, which ends in the code.
std::string told_line(const Message& message);

/// Prints each report as it comes, or for html and junit all in one document.
class ReportPrinter {
 public:
  ReportPrinter(const Style& style, Console& console) : style_(style), console_(console) {}

  /// The text for print(). Any thread may make it.
  [[nodiscard]] std::string render_ahead(const Report& report) const;
  void print(Report report, const std::string& text);
  /// Returns the run's exit code. An HTML page lists what the verdicts rest on.
  [[nodiscard]] ExitCode finish(const std::function<Facts()>& trust_inputs) const;

 private:
  [[nodiscard]] bool is_streamed() const { return style_.format != Format::html && style_.format != Format::junit; }

  /// The first file that was refused, or could not be worked on, in the same words.
  std::optional<std::string> earlier_with_same_cause(const Report& report);

  Style style_;
  Console& console_;
  std::map<std::string, std::string> first_by_cause_;
  bool has_begun_ = false;
  ExitCode code_ = ExitCode::valid;
  std::vector<Report> collected_;
};

}  // namespace hrss
