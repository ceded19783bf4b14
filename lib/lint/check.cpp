#include "lint/check.hpp"

#include "base/text.hpp"
#include "lint/steps.hpp"
#include "messages/paths.hpp"
#include "messages/templates.hpp"

namespace hrss::lint {
namespace {

void add_rule_steps(Result& result, const Subject& subject) {
  for (const std::string_view step : steps_of(subject.profile))
    result.steps.push_back({step, subject.profile.clause, check_step(step, subject)});
}

/// LD/T 02.3 6.2.2.6.
Outcome match_number(const pki::Certificate& certificate, const std::string& number) {
  const auto digest = number_digest_of(certificate);
  if (!digest) return Outcome::indeterminate(code::ssn_not_comparable);
  const bool matches =
      *digest == crypto::sm3(as_bytes(to_upper(number))) || *digest == crypto::sm3(as_bytes(to_lower(number)));
  return matches ? Outcome::passed() : Outcome::failed(code::ssn_differs);
}

/// The CA that signed the CRL, and what there is to say of that signature.
std::pair<pki::CertificatePtr, Outcome> find_crl_signer(const pki::Crl& list, const seal::Context& context) {
  std::pair<pki::CertificatePtr, Outcome> best{
      nullptr, Outcome::indeterminate({code::crl_issuer_missing, {{"issuer", list.issuer.text()}}})};
  for (const pki::Certificates* pool : {&context.trust.anchors, &context.trust.intermediates}) {
    for (const pki::CertificatePtr& candidate : *pool) {
      if (!candidate->subject.matches(list.issuer)) continue;
      const auto key_id = list.authority_key_id.value_or(pki::AuthorityKeyId{}).key_id;
      const bool is_named =
          key_id && candidate->values.subject_key_id && equal(*key_id, *candidate->values.subject_key_id);
      // A CA may have had other keys: a signature is shown wrong only under the one that the CRL names.
      if (!list.signature.verify(candidate->key).is_passed() && !is_named) continue;
      const pki::Standing standing(candidate, list.this_update, context.trust);
      best = {candidate, pki::check_issued_by(list, *candidate).also(standing.path_outcome())};
      if (best.second.is_passed()) return best;
    }
  }
  return best;
}

/// What stands in for the steps that need an anchor, when there is none.
Outcome without_anchors(const std::string& subject, const pki::Name& issuer, const seal::Policy& policy) {
  if (!policy.require_path) return Outcome::skipped(code::needs_trust);
  return Outcome::indeterminate({code::no_anchors, {{"subject", subject}, {"issuer", issuer.text()}}});
}

}  // namespace

seal::Judgement check_certificate(const seal::Parsed<pki::CertificatePtr>& certificate, const pki::Certificates& bundle,
                                  const Options& options, const seal::Context& context) {
  if (options.profile != nullptr && options.profile->bit == crl) return of_other_kind(*options.profile, "certificate");
  const pki::CertificatePtr shown = with_masked_subject(*certificate.value, options.privacy);
  const Recognition recognition =
      options.profile != nullptr ? Recognition{options.profile, code::profile_given} : recognise(*shown);
  seal::Judgement judgement = start(certificate.deviations, recognition, context);
  Result& result = judgement.result;
  result.certificate = pki::summarize(*shown);
  const pki::Standing standing = judgement.standing_of(shown, context.now, context, bundle);
  const bool is_self_signed = shown->is_self_issued() && pki::check_issued_by(*shown, *shown).is_passed();
  const pki::CertificatePtr issuer =
      is_self_signed ? shown : (standing.path().size() > 1 ? standing.path()[1] : nullptr);
  if (recognition.profile != nullptr) {
    add_rule_steps(result, {*recognition.profile, shown.get(), nullptr, issuer.get(), options.privacy});
    result.decoded = decode(*shown, *recognition.profile, options.privacy);
  } else {
    result.steps.push_back({"profile", "LD/T 02.3 5", Outcome::indeterminate(recognition.reason)});
  }
  const bool has_trust = !context.trust.anchors.empty();
  const Outcome without_trust = without_anchors(shown->subject.text(), shown->issuer, context.policy);
  result.steps.push_back(
      {"chain", "RFC 5280 6.1",
       has_trust ? Outcome(standing.path_outcome()).also(pki::check_valid_at(*shown, context.now)) : without_trust});
  result.steps.push_back({"revocation", "RFC 5280 6.3",
                          has_trust ? standing.revocation_outcome(context.policy.revocation) : without_trust});
  if (options.social_security_number)
    result.steps.push_back({"ssn-match", "LD/T 02.3 6.2.2.6", match_number(*shown, *options.social_security_number)});
  return judgement;
}

seal::Judgement check_crl(const seal::Parsed<pki::CrlPtr>& list, const Options& options, const seal::Context& context) {
  if (options.profile != nullptr && options.profile->bit != crl) return of_other_kind(*options.profile, "CRL");
  const pki::Crl& value = *list.value;
  const Profile& profile = *find_profile("crl");
  seal::Judgement judgement = start(
      list.deviations, {&profile, options.profile != nullptr ? code::profile_given : code::recognised_crl}, context);
  Result& result = judgement.result;
  const auto [issuer, signature] = find_crl_signer(value, context);
  add_rule_steps(result, {profile, nullptr, &value, issuer.get()});
  result.steps.push_back(
      {"signature", profile.clause,
       context.trust.anchors.empty() ? without_anchors("CRL", value.issuer, context.policy) : signature});
  if (options.social_security_number)
    result.steps.push_back({"ssn-match", "LD/T 02.3 6.2.2.6", Outcome::indeterminate(code::ssn_not_comparable)});
  result.decoded = {
      {"issuer", value.issuer.text()}, {"this_update", value.this_update}, {"entries", value.entries.size()}};
  if (value.next_update) result.decoded.emplace_back("next_update", *value.next_update);
  if (value.number) result.decoded.emplace_back("number", to_hex(*value.number));
  return judgement;
}

std::optional<Message> breaks_annex_a(const pki::Certificate& owner) {
  Result result;
  add_rule_steps(result, {*find_profile("seal"), &owner});
  Messages failures;
  for (const Step& step : result.steps) {
    if (step.outcome.is_fault()) failures.push_back(*step.outcome.message());
  }
  if (failures.empty()) return std::nullopt;
  return Message(code::owner_breaks_template, {{"subject", owner.subject.text()}}, failures);
}

}  // namespace hrss::lint
