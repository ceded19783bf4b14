#include <nlohmann/json.hpp>

#include "base/unicode.hpp"
#include "report/answers.hpp"
#include "report/json_line.hpp"
#include "report/reason.hpp"

namespace hrss {
namespace {

void add_summary(JsonLine& json, std::string_view name, const std::optional<CertificateSummary>& certificate,
                 std::optional<bool> is_vouched_for = std::nullopt) {
  if (!certificate) return;
  json.open_object(name).text("name", certificate->name).text("subject", certificate->subject);
  json.text("issuer", certificate->issuer).text("serial", certificate->serial);
  json.time("valid_from", certificate->validity.start).time("valid_to", certificate->validity.end);
  json.text("sm3", certificate->sm3);
  if (!certificate->credit_code.empty()) json.text("credit_code", certificate->credit_code);
  if (is_vouched_for) json.boolean("vouched_for", *is_vouched_for);
  json.close();
}

void add_summary(JsonLine& json, const std::optional<SealSummary>& seal,
                 std::optional<bool> is_vouched_for = std::nullopt) {
  if (!seal) return;
  json.open_object("seal").text("id", seal->id).text("name", seal->name).number("version", seal->version);
  json.text("vendor", seal->vendor).number("type", seal->type).time("created_at", seal->created_at);
  json.time("valid_from", seal->validity.start)
      .time("valid_to", seal->validity.end)
      .number("owners", seal->owner_count);
  if (is_vouched_for) json.boolean("vouched_for", *is_vouched_for);
  json.open_object("picture").text("type", seal->picture_type);
  json.number("width_mm", seal->width_mm).number("height_mm", seal->height_mm).close().close();
}

void add_summary(JsonLine& json, const std::optional<TimeStampSummary>& stamp) {
  if (!stamp) return;
  json.open_object("timestamp")
      .time("gen_time", stamp->time)
      .text("policy", stamp->policy)
      .text("serial", stamp->serial);
  add_summary(json, "authority", stamp->authority, stamp->holds);
  json.close();
}

void add_messages(JsonLine& json, std::string_view name, const Messages& messages) {
  json.open_array(name);
  for (const Message& message : messages) json.open_object().members(message_json(message)).close();
  json.close();
}

void add_step(JsonLine& json, const Step& step) {
  json.open_object().text("id", step.id).text("clause", step.clause).text("status", status_name(step.outcome.status()));
  const auto& message = step.outcome.message();
  if (message) json.text("code", code_name(message->code)).text("message", message->text());
  if (const Facts evidence = step.outcome.evidence(); !evidence.empty()) json.facts("evidence", evidence);
  if (message && !message->causes.empty()) add_messages(json, "causes", message->causes);
  json.close();
}

template <class Subject>
void add_answers(JsonLine& json, const Subject& subject) {
  json.open_object("answers");
  for (const Question question : questions)
    json.text(question_name(question), answer_name(answer_to(question, subject)));
  json.close();
}

void add_result(JsonLine& json, const Result& result, bool with_answers) {
  const Step* failure = result.first_failure();
  json.open_object().text("verdict", verdict_name(result.verdict())).text_or_null("profile", result.profile);
  json.text_or_null("first_failure", failure != nullptr ? failure->id : "");
  if (with_answers) add_answers(json, result);
  if (result.is_time_stamp) json.boolean("document_time_stamp", true);
  if (result.signed_at) {
    json.time("signed_at", *result.signed_at);
    json.text("signed_at_basis",
              result.is_signing_time_proven() ? "timestamp" : (result.is_undated ? "verification" : "signer-claim"));
  }
  add_summary(json, result.time_stamp);
  add_summary(json, result.seal, is_seal_vouched_for(result));
  add_summary(json, "signer", result.signer, is_signer_vouched_for(result));
  add_summary(json, "maker", result.maker, is_seal_vouched_for(result));
  if (result.profile_reason) json.open_object("profile_reason").members(message_json(*result.profile_reason)).close();
  add_summary(json, "certificate", result.certificate);
  if (!result.decoded.empty()) json.facts("decoded", result.decoded);
  if (result.location) json.members(location_json(*result.location));
  json.open_array("steps");
  for (const Step& step : result.steps) add_step(json, step);
  json.close().open_array("warnings");
  for (const Step& step : result.steps) {
    for (const Message& warning : step.outcome.warnings())
      json.open_object().text("step", step.id).members(message_json(warning)).close();
  }
  json.close().close();
}

}  // namespace

std::string render_json(const Report& report, const Style& style) {
  JsonLine json;
  json.text("schema", "hrss-seal/report/1")
      .text("command", report.command)
      .text("file", to_utf8_leniently(report.file));
  json.time("verified_at", report.verified_at).text("verdict", verdict_name(report.verdict()));
  if (has_answers(report)) add_answers(json, report);
  if (report.is_dry_run) json.boolean("dry_run", true);
  if (!report.notices.empty()) add_messages(json, "notices", report.notices);
  if (report.error) json.open_object("error").members(message_json(*report.error)).close();
  if (report.output) json.text("output", to_utf8_leniently(*report.output));
  json.open_array("results");
  for (const Result& result : report.results) add_result(json, result, has_answers(report));
  return json.close().finish(style);
}

std::string render_json(const KeyListing& listing, const Style& style) {
  JsonLine json;
  json.text("schema", "hrss-seal/key/1").text("container", to_utf8_leniently(listing.container));
  add_summary(json, "certificate", listing.certificate);
  return json.finish(style);
}

std::string render_json(const Receipt& receipt, const Style& style) {
  JsonLine json;
  json.text("schema", "hrss-seal/receipt/1").text("command", receipt.command);
  json.text("output", to_utf8_leniently(receipt.output));
  add_summary(json, receipt.seal);
  add_summary(json, "maker", receipt.maker);
  if (const auto& list = receipt.list) {
    json.open_object("list").number("number", list->number).time("this_update", list->period.start);
    json.time("next_update", list->period.end).number("entries", list->entries);
    json.boolean("created", list->created).close();
  }
  add_messages(json, "warnings", receipt.warnings);
  if (!receipt.notes.empty()) add_messages(json, "notes", receipt.notes);
  return json.finish(style);
}

}  // namespace hrss
