#pragma once

#include <map>

#include "command.hpp"
#include "report/render.hpp"
#include "verify/verifier.hpp"

namespace hrss::cli {

/// --format, and printing in it.
class Output {
 public:
  explicit Output(std::string default_format = "json") : format_(std::move(default_format)) {}

  Argument argument();
  /// The same with html, junit and csv, for the commands that verify.
  Argument report_argument();
  /// Indented and coloured only on a terminal.
  [[nodiscard]] Style style() const;

  void print(const Receipt& receipt) const;

 private:
  std::string format_;
};

/// Prints each report as it comes, or for html and junit all in one document.
class ReportPrinter {
 public:
  explicit ReportPrinter(const Style& style) : style_(style) {}

  /// The text for print(). Any thread may make it.
  [[nodiscard]] std::string render_ahead(const Report& report) const;
  void print(Report report, const std::string& text);
  /// Returns the run's exit code.
  [[nodiscard]] ExitCode finish(const verify::Verifier& verifier) const;

 private:
  [[nodiscard]] bool is_streamed() const { return style_.format != Format::html && style_.format != Format::junit; }

  /// The first file that was refused, or could not be worked on, in the same words.
  std::optional<std::string> earlier_with_same_cause(const Report& report);

  Style style_;
  std::map<std::string, std::string> first_by_cause_;
  bool has_begun_ = false;
  ExitCode code_ = ExitCode::valid;
  std::vector<Report> collected_;
};

/// To standard error.
void tell(const Message& message);
ExitCode complain(const Message& message, ExitCode code);

}  // namespace hrss::cli
