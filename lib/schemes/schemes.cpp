#include "schemes/schemes.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "cms/signed_data.hpp"
#include "messages/limits.hpp"
#include "messages/running.hpp"
#include "seal/check_data.hpp"

namespace hrss::schemes {
namespace {

Reading read_seal_signature(const document::Envelope& envelope) {
  auto parsed = seal::parse_signature(envelope.value);
  append(parsed.deviations, envelope.deviations);
  Outcome data_hash = seal::check_data_hash(parsed.value, *envelope.content);
  Reading reading{.seal = parsed.value.to_sign.seal};
  reading.cases.emplace_back(
      [parsed = std::move(parsed), data_hash = std::move(data_hash)](const seal::Context& context) {
        return seal::verify_signature(parsed, data_hash, context);
      });
  return reading;
}

struct Scheme {
  seal::Kind kind;
  Reading (*read)(const document::Envelope&);
};

constexpr auto table = std::to_array<Scheme>({
    {seal::Kind::signature, read_seal_signature},
    {seal::Kind::signed_data,
     [](const document::Envelope& envelope) { return Reading{cms::read_signed_data(envelope)}; }},
});

seal::Case in_container(seal::Case own_steps, const document::Signature& signature,
                        document::ContainerSteps more_steps) {
  return [own_steps = std::move(own_steps), location = signature.location, doubt = signature.doubt,
          more_steps = std::move(more_steps)](const seal::Context& context) {
    seal::Judgement judgement = own_steps(context);
    for (const auto& [kind, outcome] : more_steps) judgement.add(kind, outcome);
    if (doubt) judgement.result.steps.front().outcome.also(Outcome::indeterminate(*doubt));
    judgement.result.location = location;
    return judgement;
  };
}

}  // namespace

Reading read(const document::Envelope& envelope) {
  for (const seal::Kind kind : {seal::kind_of(envelope.value), envelope.declared}) {
    if (const auto* scheme = std::ranges::find(table, kind, &Scheme::kind); scheme != table.end())
      return scheme->read(envelope);
  }
  throw Undecided(code::internal_error, {{"reason", seal::kind_name(envelope.declared)}});
}

std::vector<seal::Case> read_cases(const std::vector<document::Signature>& signatures, seal::Steps steps) {
  std::vector<seal::Case> cases;
  for (const document::Signature& signature : signatures) {
    document::ContainerSteps more_steps;
    std::vector<seal::Case> own = seal::cases_or_stop(steps, [&] {
      if (signature.fault) return std::vector{seal::stopped_case(steps, *signature.fault)};
      Reading reading = read(signature.envelope);
      if (signature.check) more_steps = signature.check(reading.seal.get());
      return std::move(reading.cases);
    });
    for (seal::Case& each : own) cases.push_back(in_container(std::move(each), signature, more_steps));
    if (cases.size() > limits::results_per_file)
      throw Malformed(code::limit_results, {{"limit", limits::results_per_file}});
  }
  return cases;
}

}  // namespace hrss::schemes
