#include "stamp/dry_run.hpp"

#include "base/error.hpp"
#include "messages/stamping.hpp"
#include "seal/check_format.hpp"
#include "stamp/batch_rules.hpp"
#include "stamp/one_file.hpp"
#include "trust/load.hpp"

namespace hrss::stamp {
namespace {

Report try_placing(const batch::Input& input, const seal::Seal& seal, const StampOptions& options) {
  Report report{.command = "stamp", .file = input.path, .verified_at = current_time()};
  InputFile original = input.open();
  // A batch gives each output its input's name.
  const document::Format& format = format_for(original, input.path, options);
  refuse_archive(input, format, options);
  const Prepared prepared = prepare(format, original, seal, options, report.verified_at);
  Result& result = report.results.emplace_back(Result{.profile = seal::profile_name(seal.info.profile()),
                                                      .seal = seal::summarize(seal.info),
                                                      .location = prepared.draft->location});
  for (const seal::StepKind& kind : seal::step::of_seal())
    result.steps.push_back(kind.with(seal.info.profile(), Outcome::skipped(code::dry_run)));
  result.steps.front().outcome = seal::check_format(seal).warn(prepared.draft->warnings);
  return report;
}

}  // namespace

Report dry_run(const batch::Input& input, const seal::Seal& seal, const StampOptions& options) {
  Report report;
  try {
    report = try_placing(input, seal, options);
  } catch (const std::exception&) {
    report = report_of_exception(input.path);
  }
  report.is_dry_run = true;
  return report;
}

batch::FileJob dry_run_job(const StampOptions& options) {
  return [&options, seal = trust::load_one_seal(options.seal).value](const batch::Input& input, const Turn&,
                                                                     const batch::ReportSink& sink) {
    sink(takes(input, options) ? std::optional(dry_run(input, *seal, options)) : std::nullopt);
  };
}

}  // namespace hrss::stamp
