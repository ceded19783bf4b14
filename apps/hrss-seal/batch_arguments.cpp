#include "batch_arguments.hpp"

#include <unistd.h>

#include <algorithm>

#include "base/error.hpp"
#include "messages/batches.hpp"
#include "messages/running.hpp"
#include "options/values.hpp"
#include "progress_bar.hpp"
#include "report/tally.hpp"

namespace hrss::cli {

ArgumentGroup BatchArguments::group() {
  return {"Many files",
          {{"--files-from", "FILE", &list_,
            "Also take the paths in this list, by lines or NUL bytes; - for standard input"},
           {"--jobs", "N", &jobs_, "Work on this many files at once (default: all cores)"},
           {"--quiet", "", &quiet_, "No progress bar and no summary"}}};
}

void BatchArguments::require_any(const std::string& command, const std::string& name) const {
  if (is_empty())
    throw CannotRun(code::usage, {{"problem", name + " is required"}, {"command", "hrss-seal " + command}});
}

std::size_t BatchArguments::readers_of_standard_input() const {
  return static_cast<std::size_t>(std::ranges::count(paths, standard_stream)) + (list_ == standard_stream ? 1 : 0);
}

batch::Inputs BatchArguments::inputs(const std::optional<std::string>& left_out, batch::Reading reading) const {
  if (readers_of_standard_input() > 1) throw CannotRun(code::pipe_read_twice);
  return {paths, list_, left_out, reading};
}

ExitCode BatchArguments::run(const batch::Inputs& inputs, const batch::FileJob& job, const Output& output,
                             const verify::Verifier& verifier) const {
  const std::size_t jobs = std::min(most_jobs_, ordinal_value("--jobs", jobs_).value_or(core_count()));
  const bool tells_progress = inputs.is_batch() && !quiet_;
  const bool shares_terminal = isatty(STDOUT_FILENO) == 1;
  ReportPrinter printer(output.style(), standard_streams());
  Tally tally;
  std::optional<ProgressBar> bar;
  if (tells_progress && !inputs.is_live() && ProgressBar::can_show()) bar.emplace(inputs.count());

  batch::run_batch(inputs, jobs, job, [&](std::optional<Report> made) -> Delivery {
    std::string rendered = made ? printer.render_ahead(*made) : "";
    return [&, report = std::move(made), text = std::move(rendered)]() mutable {
      if (report) {
        if (bar && (shares_terminal || report->error)) bar->hide();
        tally.add(*report);
        printer.print(std::move(*report), text);
      } else {
        tally.ignore();
      }
      if (bar) bar->advance();
    };
  });
  bar.reset();
  if (tally.files() == 0) throw CannotRun(code::nothing_found, {{"ignored", tally.ignored()}});
  const ExitCode code = printer.finish([&] { return verifier.trust_inputs(); });
  if (tells_progress || (tally.files() > 1 && !quiet_)) {
    tell(tally.totals());
    write_fully(STDERR_FILENO, as_bytes(tally.reasons()));
    if (const auto cause = tally.common_cause()) tell(*cause);
    for (const Message& line : tally.missing()) tell(line);
  }
  return code;
}

}  // namespace hrss::cli
