#include "stamp/earlier_signatures.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "messages/limits.hpp"
#include "messages/stamping.hpp"

namespace hrss::stamp {

Messages broken_signatures(const std::vector<seal::Case>& cases, Time now) {
  Messages broken;
  for (const seal::Case& each : cases) {
    const Result result = each({.now = now}).result;
    // In an OFD `coverage` is about what is not protected; in a PDF it fails for a ByteRange that breaks the rules.
    const seal::StepKind& of_container =
        result.find(seal::step::references.id) != nullptr ? seal::step::references : seal::step::coverage;
    for (const seal::StepKind& kind : {seal::step::signature_format, seal::step::signature, seal::step::seal_signature,
                                       seal::step::data_hash, of_container}) {
      const Step* step = result.find(kind.id);
      if (step == nullptr || step->outcome.status() != Status::failed) continue;
      broken.push_back({code::earlier_signature_broken,
                        {{"signature", result.location ? result.location->entry : "-"}, {"step", kind.id}},
                        {*step->outcome.message()}});
      break;
    }
  }
  return broken;
}

Messages require_stampable(const std::vector<seal::Case>& cases, bool allow_broken, Time now) {
  if (cases.size() >= limits::results_per_file)
    throw Refusal(code::limit_results, {{"limit", limits::results_per_file}});
  Messages broken = broken_signatures(cases, now);
  if (!broken.empty() && !allow_broken) throw Refusal(code::refused_as_broken, {}, broken);
  return broken;
}

}  // namespace hrss::stamp
