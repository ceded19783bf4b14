#include "lint/request.hpp"

#include "der/oids.hpp"
#include "lint/steps.hpp"
#include "messages/templates.hpp"
#include "pki/credit_code.hpp"

namespace hrss::lint {
namespace {

/// The rules read certificates, so a request stands in for the one that it asks for.
pki::Certificate certificate_asked_for(const pki::CertificateRequest& request) {
  pki::Certificate certificate;
  certificate.subject = request.subject;
  certificate.key_algorithm = request.subject_key.algorithm;
  certificate.key_bits = request.subject_key.bits;
  certificate.key = request.subject_key.key;
  certificate.extensions = request.extensions;
  certificate.values = request.values;
  return certificate;
}

/// Few requests have the extensions by which certificates are told apart.
Recognition recognise_request(const pki::Certificate& wanted) {
  const std::string organization = wanted.subject.first(oid::organization).value_or("");
  if (pki::leading_credit_code(organization) == organization && wanted.subject.first(oid::x500_unique_identifier))
    return {find_profile("seal-root"), code::recognised_seal_root};
  const Recognition found = recognise(wanted);
  return found.profile != nullptr ? found : Recognition{nullptr, code::request_profile_unknown};
}

Outcome check_request_step(std::string_view step, const pki::CertificateRequest& request, const Subject& subject) {
  if (step == "subject" || step == "public-key") return check_step(step, subject);
  if (step == "version" && request.version != 1)
    return Outcome::failed({code::request_version, {{"version", request.version}}});
  if (step == "version") return Outcome::passed();
  return Outcome::skipped(code::not_in_request);
}

}  // namespace

Outcome check_subject(const pki::Name& name, const Profile& profile) {
  pki::Certificate wanted;
  wanted.subject = name;
  return check_step("subject", {profile, &wanted});
}

seal::Judgement check_request(const seal::Parsed<pki::CertificateRequest>& request, const Options& options,
                              const seal::Context& context, bool wants_path) {
  if (options.profile != nullptr && options.profile->bit == crl)
    return of_other_kind(*options.profile, "certificate-request");
  const pki::CertificateRequest& value = request.value;
  const pki::CertificatePtr wanted = with_masked_subject(certificate_asked_for(value), options.privacy);
  const Recognition recognition =
      options.profile != nullptr ? Recognition{options.profile, code::profile_given} : recognise_request(*wanted);
  seal::Judgement judgement = start(request.deviations, recognition, context);
  Result& result = judgement.result;
  result.decoded = {{"kind", "certificate-request"}, {"subject", wanted->subject.text()}};
  if (const Profile* profile = recognition.profile) {
    const Subject subject{*profile, wanted.get(), nullptr, nullptr, options.privacy};
    for (const std::string_view step : steps_of(*profile))
      result.steps.push_back(
          {step, step == "version" ? "RFC 2986 4.1" : profile->clause, check_request_step(step, value, subject)});
  } else {
    result.steps.push_back({"profile", "LD/T 02.3 5", Outcome::indeterminate(recognition.reason)});
  }
  result.steps.push_back({"signature", "RFC 2986 4.2", value.signature.verify(value.subject_key.key)});
  // Anyone can write a request in any name, so it must not pass where a path to an anchor was asked for.
  result.steps.push_back(
      {"chain", "RFC 5280 6.1",
       wants_path ? Outcome::indeterminate(code::request_has_no_path) : Outcome::skipped(code::not_in_request)});
  result.steps.push_back({"revocation", "RFC 5280 6.3", Outcome::skipped(code::not_in_request)});
  if (options.social_security_number)
    result.steps.push_back({"ssn-match", "LD/T 02.3 6.2.2.6", Outcome::indeterminate(code::ssn_not_comparable)});
  return judgement;
}

}  // namespace hrss::lint
