#include "flow/verifier.hpp"

#include "base/error.hpp"
#include "flow/inputs.hpp"

namespace hrss::flow {
namespace {

template <class Load>
auto load_all(const std::vector<std::string>& paths, Load load, Messages& notices) {
  decltype(load({}, notices)) values;
  for (const std::string& path : paths) {
    for (auto& value : load(path, notices)) values.push_back(std::move(value));
  }
  return values;
}

std::vector<seal::ExpectedParty> load_parties(const std::vector<std::string>& paths, Messages& notices) {
  std::vector<seal::ExpectedParty> parties;
  for (const std::string& path : paths) {
    parties.push_back({path, load_certificates(path, notices)});
    if (parties.back().certificates.empty())
      throw CannotRun(Code::input_wrong_kind, {{"path", path}, {"kind", "certificate"}});
  }
  return parties;
}

}  // namespace

Verifier::Verifier(const VerifyOptions& options) {
  if (!options.expected_seal_ids.empty() && options.expected_signers.empty() && options.expected_makers.empty()) {
    throw CannotRun(Code::seal_id_alone);
  }
  context_.trust.anchors = load_all(options.anchors, load_certificates, notices_);
  context_.trust.intermediates = load_all(options.intermediates, load_certificates, notices_);
  context_.trust.crls = load_all(options.crls, load_crls, notices_);
  context_.seal_lists = load_all(options.seal_lists, load_seal_lists, notices_);
  context_.expectations = {options.expected_seal_ids, load_parties(options.expected_signers, notices_),
                           load_parties(options.expected_makers, notices_)};
  context_.policy = options.policy;
  context_.now = options.at ? *options.at : current_time();
}

std::vector<Result> Verifier::judge(const std::vector<Case>& cases) {
  std::vector<seal::Judgement> judgements;
  judgements.reserve(cases.size());
  for (const Case& each : cases) judgements.push_back(each(context_));
  return seal::conclude(std::move(judgements), context_.expectations);
}

Case stopped_case(std::span<const seal::StepKind> steps, Outcome format) {
  return [steps, format = std::move(format)](const seal::Context&) { return seal::stopped_at_format(steps, format); };
}

}  // namespace hrss::flow
