#include "lint/steps.hpp"

#include "base/text.hpp"
#include "der/oids.hpp"
#include "messages/templates.hpp"
#include "seal/check_format.hpp"

namespace hrss::lint {
namespace {

/// An x500UniqueIdentifier of six bytes as a BIT STRING is shown in hex, which can look like a long number.
bool is_ca_number(const pki::Attribute& attribute) {
  return attribute.type == oid::x500_unique_identifier && attribute.tag == der::Tag::bit_string &&
         attribute.value.starts_with("#0307");
}

}  // namespace

Outcome check_step(std::string_view step, const Subject& subject) {
  Messages failures;
  Messages warnings;
  std::vector<std::string> checked;
  for (const Rule& rule : all_rules()) {
    const Check finding =
        rule.step == step && (rule.profiles & subject.profile.bit) != 0 ? rule.check(subject) : std::nullopt;
    if (!finding) continue;
    checked.push_back(code_name(rule.code));
    if (finding->holds) continue;
    const Facts facts{
        {"actual", finding->actual}, {"expected", finding->expected}, {"clause", rule.clause(subject.profile)}};
    (rule.severity == Severity::failure ? failures : warnings)
        .push_back({rule.code, facts, {{code::found_and_expected, facts}}});
  }
  if (checked.empty()) return Outcome::skipped({code::not_in_template, {{"profile", subject.profile.name}}});
  if (failures.empty()) return Outcome::passed({{"rules", join(checked, " ")}}).warn(warnings);
  Message first = failures.front();
  first.causes.insert(first.causes.end(), failures.begin() + 1, failures.end());
  return Outcome::failed(first).warn(warnings);
}

pki::CertificatePtr with_masked_subject(const pki::Certificate& certificate, Privacy privacy) {
  auto copy = std::make_shared<pki::Certificate>(certificate);
  for (pki::Attribute& attribute : copy->subject.attributes) {
    if (attribute.type != oid::organization && !is_ca_number(attribute))
      attribute.value = masked(attribute.value, privacy);
  }
  return copy;
}

seal::Judgement start(const Messages& deviations, const Recognition& recognition, const seal::Context& context) {
  seal::Judgement judgement;
  const Profile* profile = recognition.profile;
  judgement.result.profile = profile != nullptr ? profile->name : "";
  judgement.result.profile_reason = recognition.reason;
  judgement.result.steps.push_back({format_step.id, profile != nullptr ? profile->clause : format_step.gbt_clause,
                                    seal::check_deviations(deviations, context.policy.strict)});
  return judgement;
}

seal::Judgement of_other_kind(const Profile& profile, std::string_view kind) {
  return seal::stopped_at_format(
      {&format_step, 1}, Outcome::failed({code::profile_for_other_kind, {{"profile", profile.name}, {"kind", kind}}}));
}

}  // namespace hrss::lint
