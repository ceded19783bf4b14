#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "report/json_text.hpp"

namespace hrss {
namespace {

/// With room for all its members: an ordered object copies them, with all below, each time that it grows.
Json object_for(std::size_t members) {
  Json json = Json::object();
  json.get_ref<Json::object_t&>().reserve(members);
  return json;
}

/// The same from names and values in turn. A braced list would build an array for each pair first.
template <class Value, class... More>
Json with(Json json, const char* name, Value&& value, More&&... more) {
  json.get_ref<Json::object_t&>().emplace_back(name, std::forward<Value>(value));
  if constexpr (sizeof...(more) == 0) {
    return json;
  } else {
    return with(std::move(json), std::forward<More>(more)...);
  }
}

template <class... Members>
Json object_of(Members&&... members) {
  return with(object_for(sizeof...(members) / 2), std::forward<Members>(members)...);
}

Json facts_json(const Facts& facts) {
  Json json = object_for(facts.size());
  for (const Fact& fact : facts) json[fact.name] = fact.value;
  return json;
}

Json summary_json(const CertificateSummary& certificate) {
  return object_of("name", certificate.name, "subject", certificate.subject, "issuer", certificate.issuer, "serial",
                   certificate.serial, "valid_from", format_time(certificate.validity.start), "valid_to",
                   format_time(certificate.validity.end), "sm3", certificate.sm3);
}

Json summary_json(const SealSummary& seal) {
  return object_of("id", seal.id, "name", seal.name, "version", seal.version, "vendor", seal.vendor, "type", seal.type,
                   "created_at", format_time(seal.created_at), "valid_from", format_time(seal.validity.start),
                   "valid_to", format_time(seal.validity.end), "owners", seal.owner_count, "picture",
                   object_of("type", seal.picture_type, "width_mm", seal.width_mm, "height_mm", seal.height_mm));
}

Json summary_json(const TimeStampSummary& stamp) {
  Json json{{"gen_time", format_time(stamp.time)}, {"policy", stamp.policy}, {"serial", stamp.serial}};
  if (stamp.authority) json["authority"] = summary_json(*stamp.authority);
  return json;
}

template <class Summary>
void add_summary(Json& json, const char* key, const std::optional<Summary>& summary) {
  if (summary) json[key] = summary_json(*summary);
}

Json box_json(const Box& box) {
  const auto rounded = [](double length) { return parse_decimal(format_length(length)).value_or(0); };
  return object_of("x", rounded(box.x), "y", rounded(box.y), "width", rounded(box.width), "height",
                   rounded(box.height));
}

Json step_json(const Step& step) {
  Json json = with(object_for(7), "id", step.id, "clause", step.clause, "status", status_name(step.outcome.status()));
  if (const auto& message = step.outcome.message()) json.update(message_json(*message));
  if (const Facts evidence = step.outcome.evidence(); !evidence.empty()) json["evidence"] = facts_json(evidence);
  return json;
}

Json result_json(const Result& result) {
  const Step* failure = result.first_failure();
  Json json = with(object_for(18), "verdict", verdict_name(result.verdict()), "profile",
                   result.profile.empty() ? Json() : Json(result.profile), "first_failure",
                   failure != nullptr ? Json(failure->id) : Json());
  if (result.signed_at) {
    json["signed_at"] = format_time(*result.signed_at);
    json["signed_at_basis"] = result.is_signing_time_proven() ? "timestamp" : "signer-claim";
  }
  add_summary(json, "timestamp", result.time_stamp);
  add_summary(json, "seal", result.seal);
  add_summary(json, "signer", result.signer);
  add_summary(json, "maker", result.maker);
  if (result.profile_reason) json["profile_reason"] = message_json(*result.profile_reason);
  add_summary(json, "certificate", result.certificate);
  if (!result.decoded.empty()) json["decoded"] = facts_json(result.decoded);
  if (result.location) json.update(location_json(*result.location));
  Json steps = Json::array();
  Json warnings = Json::array();
  for (const Step& step : result.steps) {
    steps.push_back(step_json(step));
    for (const Message& warning : step.outcome.warnings()) {
      warnings.push_back({{"step", step.id}});
      warnings.back().update(message_json(warning));
    }
  }
  json["steps"] = std::move(steps);
  json["warnings"] = std::move(warnings);
  return json;
}

}  // namespace

Json message_json(const Message& message) {
  Json json{{"code", code_name(message.code)}, {"message", message.text()}};
  if (!message.facts.empty()) json["evidence"] = facts_json(message.facts);
  for (const Message& cause : message.causes) json["causes"].push_back(message_json(cause));
  return json;
}

Json location_json(const Location& location) {
  Json json{{"entry", location.entry}, {"document", location.document}, {"stamps", Json::array()}};
  for (const StampPosition& stamp : location.stamps) {
    Json position{{"page", stamp.page ? Json(*stamp.page) : Json()}};
    if (stamp.box) position.update(box_json(*stamp.box));
    if (stamp.clip) position["clip"] = box_json(*stamp.clip);
    json["stamps"].push_back(std::move(position));
  }
  return json;
}

std::string json_text(const Json& value, const Style& style) {
  const std::string dumped = value.dump(style.indented ? 2 : -1, ' ', false, Json::error_handler_t::replace);
  // The library escapes only C0 controls. The others can stand only inside strings, where \uXXXX is valid JSON.
  if (!style.indented) return printable(dumped) + '\n';
  std::string text;
  for (const std::string_view line : split(dumped, '\n')) text += printable(line) + '\n';
  return text;
}

std::string render_json(const Report& report, const Style& style) {
  Json json = with(object_for(9), "schema", "hrss-seal/report/1", "command", report.command, "file",
                   to_utf8_leniently(report.file), "verified_at", format_time(report.verified_at), "verdict",
                   verdict_name(report.verdict()));
  for (const Message& notice : report.notices) json["notices"].push_back(message_json(notice));
  if (report.error) json["error"] = message_json(*report.error);
  if (report.output) json["output"] = to_utf8_leniently(*report.output);
  json["results"] = Json::array();
  for (const Result& result : report.results) json["results"].push_back(result_json(result));
  return json_text(json, style);
}

std::string render_json(const KeyListing& listing, const Style& style) {
  Json json{{"schema", "hrss-seal/key/1"}, {"container", to_utf8_leniently(listing.container)}};
  add_summary(json, "certificate", listing.certificate);
  return json_text(json, style);
}

std::string render_json(const Receipt& receipt, const Style& style) {
  Json json{
      {"schema", "hrss-seal/receipt/1"}, {"command", receipt.command}, {"output", to_utf8_leniently(receipt.output)}};
  add_summary(json, "seal", receipt.seal);
  add_summary(json, "maker", receipt.maker);
  if (receipt.list) {
    json["list"] = {{"number", receipt.list->number},
                    {"this_update", format_time(receipt.list->period.start)},
                    {"next_update", format_time(receipt.list->period.end)},
                    {"entries", receipt.list->entries}};
  }
  json["warnings"] = Json::array();
  for (const Message& warning : receipt.warnings) json["warnings"].push_back(message_json(warning));
  return json_text(json, style);
}

}  // namespace hrss
