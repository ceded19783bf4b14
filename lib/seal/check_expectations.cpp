#include "seal/check_expectations.hpp"

#include <algorithm>
#include <functional>

#include "base/text.hpp"
#include "messages/format.hpp"
#include "messages/signed_data.hpp"
#include "messages/signer.hpp"
#include "pki/credit_code.hpp"
#include "seal/typed_id.hpp"

namespace hrss::seal {
namespace {

struct ExpectedValue {
  std::string label;
  std::function<bool(const Judgement&)> matches;
};

struct Option {
  std::string_view name;
  std::vector<ExpectedValue> values;
  std::string (*found_in)(const Result&);
};

/// A seal alone has no signer: there the expected one must be among its owners.
bool is_signer(const Judgement& judgement, const pki::Certificates& expected) {
  if (judgement.result.is_time_stamp) return false;
  if (judgement.signer) return pki::contains(expected, *judgement.signer);
  return judgement.seal && std::any_of(expected.begin(), expected.end(), [&](const auto& certificate) {
           return find_owner(judgement.seal->info, *certificate).listed;
         });
}

bool has_code(const Judgement& judgement, const std::string& expected) {
  if (judgement.result.signer)
    return !judgement.result.is_time_stamp && judgement.result.signer->credit_code == expected;
  return judgement.seal && std::ranges::any_of(judgement.seal->info.owners, [&](const Owner& owner) {
           return owner.certificate && pki::checked_credit_code(*owner.certificate) == expected;
         });
}

std::string described(const std::optional<CertificateSummary>& party) {
  return party ? party->subject + " #" + party->serial : "-";
}

std::vector<Option> options_of(const Expectations& expectations) {
  Option ids{"--expect-seal-id", {}, [](const Result& result) { return result.seal ? result.seal->id : "-"; }};
  for (const std::string& id : expectations.seal_ids) {
    ids.values.push_back({id, [&](const Judgement& each) { return each.seal && names_id(id, each.seal->info.id); }});
  }
  Option signers{"--expect-signer", {}, [](const Result& result) { return described(result.signer); }};
  for (const ExpectedParty& party : expectations.signers) {
    signers.values.push_back({party.label, [&](const Judgement& each) { return is_signer(each, party.certificates); }});
  }
  Option makers{"--expect-maker", {}, [](const Result& result) { return described(result.maker); }};
  for (const ExpectedParty& party : expectations.makers) {
    makers.values.push_back({party.label, [&](const Judgement& each) {
                               return each.seal && pki::contains(party.certificates, *each.seal->maker);
                             }});
  }
  Option codes{"--expect-code", {}, [](const Result& result) {
                 return result.signer && !result.signer->credit_code.empty() ? result.signer->credit_code : "-";
               }};
  for (const std::string& expected : expectations.credit_codes)
    codes.values.push_back({expected, [&](const Judgement& each) { return has_code(each, expected); }});
  return {ids, signers, makers, codes};
}

Outcome check_own_match(const Judgement& judgement, const Option& option) {
  std::vector<std::string> labels;
  for (const ExpectedValue& value : option.values) {
    if (value.matches(judgement)) return Outcome::passed();
    labels.push_back(value.label);
  }
  if (labels.empty()) return Outcome::passed();
  return Outcome::failed(
      {code::unexpected_party,
       {{"option", option.name}, {"expected", join(labels, ", ")}, {"actual", option.found_in(judgement.result)}}});
}

Outcome check_all_present(const std::vector<Judgement>& judgements, const std::vector<Option>& options) {
  for (const Option& option : options) {
    for (const ExpectedValue& value : option.values) {
      if (std::none_of(judgements.begin(), judgements.end(), value.matches)) {
        return Outcome::failed({code::expected_party_missing, {{"option", option.name}, {"expected", value.label}}});
      }
    }
  }
  return Outcome::passed();
}

}  // namespace

void add_expectations(std::vector<Judgement>& judgements, const Expectations& expectations) {
  const std::vector<Option> options = options_of(expectations);
  const Outcome all_present = check_all_present(judgements, options);
  for (Judgement& judgement : judgements) {
    if (!judgement.seal && !judgement.signer) {
      judgement.add(step::expectations, Outcome::skipped(code::not_parsed));
      continue;
    }
    if (judgement.result.is_time_stamp) {
      judgement.add(step::expectations, Outcome::skipped(code::is_a_time_stamp).also(all_present));
      continue;
    }
    Outcome outcome = Outcome::passed();
    for (const Option& option : options) outcome.also(check_own_match(judgement, option));
    if (!judgement.signer && (!expectations.signers.empty() || !expectations.credit_codes.empty()) &&
        expectations.makers.empty()) {
      // Any trusted maker can list anyone's certificate, so on a seal alone that does not vouch for the ID.
      outcome.also(expectations.seal_ids.empty() ? Outcome::passed().warn(code::owner_only_listed)
                                                 : Outcome::indeterminate(code::owner_only_listed));
    }
    judgement.add(step::expectations, outcome.also(all_present));
  }
}

}  // namespace hrss::seal
