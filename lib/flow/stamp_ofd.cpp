#include "flow/stamp_ofd.hpp"

#include "base/error.hpp"

namespace hrss::flow {
namespace {

/// Broken means that bytes no longer match. Whether an earlier signer is trusted or in date is not ours to judge, so
/// this needs no anchors and asks nobody.
Messages broken_signatures(const std::vector<seal::Case>& cases, Time now) {
  Messages broken;
  for (const seal::Case& each : cases) {
    const Result result = each({.now = now}).result;
    for (const seal::StepKind& kind : {seal::step::signature_format, seal::step::signature, seal::step::seal_signature,
                                       seal::step::data_hash, seal::step::references}) {
      const Outcome& outcome = result.find(kind.id)->outcome;
      if (outcome.status() != Status::failed) continue;
      broken.push_back({Code::earlier_signature_broken,
                        {{"signature", result.location->entry}, {"step", kind.id}},
                        {*outcome.message()}});
      break;
    }
  }
  return broken;
}

}  // namespace

bool stamp_ofd(InputFile& original, const StampOptions& options, const Destination& destination, Stamper& stamper,
               Report& report) {
  ofd::Package package(original.seekable_descriptor(limits::evidence_bytes));
  const ofd::Survey survey(package);
  if (survey.signatures.size() >= limits::results_per_file)
    throw Refusal(Code::limit_results, {{"limit", limits::results_per_file}});
  const Messages broken = broken_signatures(ofd::read_cases(package, survey), report.verified_at);
  if (!broken.empty() && !options.allow_broken) throw Refusal(Code::refused_as_broken, {}, broken);
  ofd::Draft draft(package, survey, *stamper.seal(), options.document);

  if (!stamper.may_sign(report)) return false;
  const Bytes description = draft.description(report.verified_at);
  const auto value = stamper.sign({crypto::sm3(description), draft.location().entry}, report);
  if (!value) return false;
  OutputFile output(destination);
  draft.write(description, *value, output.descriptor(), destination.path);
  output.commit();
  report.results.front().location = draft.location();
  report.results.front().steps.front().outcome.warn(broken).warn(draft.warnings());
  return true;
}

}  // namespace hrss::flow
