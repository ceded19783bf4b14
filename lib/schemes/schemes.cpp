#include "schemes/schemes.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "cms/schemes.hpp"
#include "messages/limits.hpp"
#include "messages/pdf.hpp"
#include "messages/signed_data.hpp"
#include "seal/check_data.hpp"

namespace hrss::schemes {
namespace {

Reading read_seal_signature(const document::Envelope& envelope, const pki::Certificates& /*given*/) {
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

template <auto read_cases>
Reading without_seal(const document::Envelope& envelope, const pki::Certificates& given) {
  return {read_cases(envelope, given)};
}

struct Scheme {
  seal::Kind kind;
  Reading (*read)(const document::Envelope&, const pki::Certificates&);
  /// Else a value is read by it only where the container says so.
  bool is_told_by_value;
};

constexpr auto table = std::to_array<Scheme>({
    {seal::Kind::signature, read_seal_signature, true},
    {seal::Kind::signed_data, without_seal<cms::read_signed_data>, true},
    {seal::Kind::bare_signature, without_seal<cms::read_bare_signature>, false},
    {seal::Kind::time_stamp_token, without_seal<cms::read_document_time_stamp>, false},
});

seal::Context with(seal::Context context, const pki::Carried& carried) {
  carried.add_to(context.trust);
  return context;
}

seal::Case in_container(seal::Case own_steps, const document::Signature& signature, std::optional<Message> doubt,
                        document::ContainerSteps more_steps) {
  return [own_steps = std::move(own_steps), location = signature.location, doubt = std::move(doubt),
          carried = signature.envelope.carried, more_steps = std::move(more_steps)](const seal::Context& context) {
    seal::Judgement judgement = carried && !carried->empty() ? own_steps(with(context, *carried)) : own_steps(context);
    for (const auto& [kind, outcome] : more_steps) judgement.add(kind, outcome);
    if (doubt) judgement.result.steps.front().outcome.also(Outcome::indeterminate(*doubt));
    judgement.result.location = location;
    return judgement;
  };
}

}  // namespace

Reading read(const document::Envelope& envelope, const pki::Certificates& given) {
  const auto* scheme = std::ranges::find(table, seal::kind_of(envelope.value), &Scheme::kind);
  if (scheme == table.end() || !scheme->is_told_by_value)
    scheme = std::ranges::find(table, envelope.declared, &Scheme::kind);
  if (scheme == table.end()) throw Undecided(code::sub_filter_unsupported, envelope.names);
  return scheme->read(envelope, given);
}

std::vector<seal::Case> read_cases(const std::vector<document::Signature>& signatures, seal::Steps steps,
                                   const pki::Certificates& given) {
  const auto is_time_stamp = [](const document::Signature& each) {
    return each.envelope.declared == seal::Kind::time_stamp_token;
  };
  const auto unsigned_doubt =
      std::ranges::all_of(signatures, is_time_stamp) ? std::optional<Message>(code::only_time_stamps) : std::nullopt;
  std::vector<seal::Case> cases;
  for (const document::Signature& signature : signatures) {
    document::ContainerSteps more_steps;
    std::vector<seal::Case> own = seal::cases_or_stop(steps, [&] {
      if (signature.fault) return std::vector{seal::stopped_case(steps, *signature.fault)};
      Reading reading = read(signature.envelope, given);
      if (signature.check) more_steps = signature.check(reading.seal.get());
      return std::move(reading.cases);
    });
    for (seal::Case& each : own)
      cases.push_back(
          in_container(std::move(each), signature, signature.doubt ? signature.doubt : unsigned_doubt, more_steps));
    if (cases.size() > limits::results_per_file)
      throw Malformed(code::limit_results, {{"limit", limits::results_per_file}});
  }
  return cases;
}

}  // namespace hrss::schemes
