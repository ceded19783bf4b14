#include "flow/stamp_ofd.hpp"

#include "flow/earlier_signatures.hpp"
#include "seal/scope.hpp"

namespace hrss::flow {

bool stamp_ofd(InputFile& original, const StampOptions& options, const Destination& destination, Stamper& stamper,
               Report& report) {
  ofd::Package package(original.seekable_descriptor(limits::evidence_bytes));
  const ofd::Survey survey(package);
  const Messages broken = require_stampable(ofd::read_cases(package, survey), options.allow_broken, report.verified_at);
  ofd::Draft draft(package, survey, *stamper.seal(), options.document);

  if (!stamper.may_sign(report)) return false;
  const Bytes description = draft.description(report.verified_at);
  const auto value =
      stamper.sign({crypto::sm3(description), seal::property_info_of_entry(draft.location().entry)}, report);
  if (!value) return false;
  OutputFile output(destination);
  draft.write(description, *value, output.descriptor(), destination.path);
  output.commit();
  report.results.front().location = draft.location();
  report.results.front().steps.front().outcome.warn(broken).warn(draft.warnings());
  return true;
}

}  // namespace hrss::flow
