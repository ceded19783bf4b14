#include "api/convert.hpp"

#include "base/error.hpp"
#include "messages/running.hpp"
#include "net/http.hpp"
#include "report/render.hpp"
#include "trust/store_folder.hpp"

namespace hrss::api {
namespace {

void check_values(const hrss_seal::Options& options) {
  using namespace std::chrono;
  if (options.timeout && (*options.timeout < seconds(1) || *options.timeout > hours(1))) {
    throw CannotRun(code::bad_option_value, {{"option", "timeout"}, {"value", options.timeout->count()}},
                    {code::expected_seconds});
  }
  // Reports have four digits for the year.
  if (options.at && (*options.at < sys_days(year(1) / 1 / 1) || *options.at >= sys_days(year(10000) / 1 / 1))) {
    throw CannotRun(code::bad_option_value, {{"option", "at"}, {"value", options.at->time_since_epoch().count()}});
  }
  for (const std::string& list : options.seal_list) {
    if (net::is_http_url(list) && net::has_credentials(list))
      throw CannotRun(code::url_with_credentials, {{"option", "seal_list"}});
  }
}

pki::Requirement requirement(hrss_seal::Evidence evidence) {
  return evidence == hrss_seal::Evidence::optional ? pki::Requirement::optional : pki::Requirement::required;
}

hrss_seal::Verdict public_verdict(Verdict verdict) {
  switch (verdict) {
    case Verdict::valid:
      return hrss_seal::Verdict::valid;
    case Verdict::invalid:
      return hrss_seal::Verdict::invalid;
    case Verdict::indeterminate:
      break;
  }
  return hrss_seal::Verdict::indeterminate;
}

hrss_seal::Status public_status(Status status) {
  switch (status) {
    case Status::passed:
      return hrss_seal::Status::passed;
    case Status::failed:
      return hrss_seal::Status::failed;
    case Status::skipped:
      return hrss_seal::Status::skipped;
    case Status::indeterminate:
      break;
  }
  return hrss_seal::Status::indeterminate;
}

std::vector<hrss_seal::Message> public_messages(const Messages& messages) {
  std::vector<hrss_seal::Message> converted;
  converted.reserve(messages.size());
  for (const Message& message : messages) converted.push_back({code_name(message.code), message.text()});
  return converted;
}

hrss_seal::Step public_step(const Step& step) {
  const std::optional<Message>& message = step.outcome.message();
  return {.id = std::string(step.id),
          .clause = std::string(step.clause),
          .status = public_status(step.outcome.status()),
          .code = message ? code_name(message->code) : "",
          .message = message ? message->text() : "",
          .warnings = public_messages(step.outcome.warnings())};
}

hrss_seal::Certificate public_certificate(const CertificateSummary& certificate) {
  return {.name = certificate.name,
          .subject = certificate.subject,
          .issuer = certificate.issuer,
          .serial = certificate.serial,
          .valid_from = certificate.validity.start,
          .valid_to = certificate.validity.end,
          .sm3 = certificate.sm3};
}

hrss_seal::Result public_result(const Result& result) {
  hrss_seal::Result converted{.verdict = public_verdict(result.verdict()),
                              .profile = std::string(result.profile),
                              .signed_at = result.signed_at};
  for (const Step& step : result.steps) converted.steps.push_back(public_step(step));
  if (const auto& seal = result.seal) converted.seal = {seal->id, seal->name, seal->validity.start, seal->validity.end};
  if (result.signer) converted.signer = public_certificate(*result.signer);
  if (result.maker) converted.maker = public_certificate(*result.maker);
  return converted;
}

}  // namespace

verify::VerifyOptions internal_options(const hrss_seal::Options& options) {
  check_values(options);
  verify::VerifyOptions converted;
  converted.anchors = options.trust;
  converted.store = options.store || !options.use_default_store ? options.store : trust::default_store();
  converted.intermediates = options.chain;
  converted.crls = options.crl;
  converted.ocsp_responses = options.ocsp;
  converted.seal_lists = options.seal_list;
  converted.online = options.online;
  converted.fetch.evidence_folder = options.save_evidence;
  converted.status_command = options.status_command;
  if (options.timeout) converted.fetch.time_limit = *options.timeout;
  converted.policy.revocation = requirement(options.revocation);
  if (options.seal_status) converted.policy.seal_status = requirement(*options.seal_status);
  converted.at = options.at;
  converted.policy.strict = options.strict;
  converted.policy.require_time_stamp = options.require_timestamp;
  converted.expected_seal_ids = options.expect_seal_id;
  converted.expected_signers = options.expect_signer;
  converted.expected_codes = options.expect_code;
  converted.policy.allow_weak = options.allow_weak;
  converted.expected_makers = options.expect_maker;
  return converted;
}

hrss_seal::Report public_report(const Report& report) {
  hrss_seal::Report converted{.verdict = public_verdict(report.verdict()),
                              .verified_at = report.verified_at,
                              .notices = public_messages(report.notices),
                              .json = render_json(report, {})};
  for (const Result& result : report.results) converted.results.push_back(public_result(result));
  return converted;
}

}  // namespace hrss::api
