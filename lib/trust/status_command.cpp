#include "trust/status_command.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "base/error.hpp"
#include "base/process.hpp"
#include "base/unicode.hpp"
#include "messages/network.hpp"
#include "report/json_text.hpp"

namespace hrss::trust {
namespace {

std::string question_about(const seal::Seal& seal) {
  const CertificateSummary maker = pki::summarize(*seal.maker);
  return json_text(
      {{"schema", "hrss-seal/status-question/1"},
       {"seal_id", seal.info.id},
       {"seal_sm3", to_hex(seal.sm3)},
       {"maker", {{"subject", maker.subject}, {"issuer", maker.issuer}, {"serial", maker.serial}, {"sm3", maker.sm3}}}},
      {});
}

/// Null unless it is one JSON object in which no key is given twice.
Json parse_answer(ByteView output) {
  std::set<std::string> keys;
  bool repeats = false;
  const auto watch = [&](int depth, Json::parse_event_t event, const Json& value) {
    if (depth == 1 && event == Json::parse_event_t::key && !keys.insert(value.get<std::string>()).second)
      repeats = true;
    return depth <= 1;
  };
  Json answer = Json::parse(decode_text_file(as_text(output)), watch, false);
  return answer.is_object() && !repeats ? answer : Json();
}

std::optional<std::string> text_at(const Json& answer, const char* key) {
  return answer.contains(key) && answer[key].is_string() ? std::optional(answer[key].get<std::string>()) : std::nullopt;
}

/// A revocation without a readable time is taken to have held from the seal's first day.
pki::Revoked revocation_in(const Json& answer, const seal::SealInfo& info) {
  const auto time = parse_time(text_at(answer, "revoked_at").value_or(""));
  return {time ? time->time : std::min(info.validity.start, info.created_at),
          text_at(answer, "reason").value_or("unspecified")};
}

}  // namespace

seal::SealAnswer ask_status_command(const std::string& program, const seal::Seal& seal,
                                    std::chrono::seconds time_limit) {
  seal::SealAnswer result{.given_at = current_time()};
  try {
    const Bytes output = run_program(program, as_bytes(question_about(seal)), time_limit, limits::answer_bytes);
    const Json answer = parse_answer(output);
    const auto status = text_at(answer, "seal_id") == seal.info.id ? text_at(answer, "status") : std::nullopt;
    if (status == "revoked") {
      result.revoked = revocation_in(answer, seal.info);
    } else if (status != "good" || text_at(answer, "revoked_at")) {
      constexpr std::size_t quoted_bytes = 200;
      result.failure = Message(code::status_answer_unclear,
                               {{"program", program}, {"answer", as_text(output).substr(0, quoted_bytes)}});
    }
  } catch (const Undecided& failure) {
    result.failure = failure.message();
  }
  return result;
}

}  // namespace hrss::trust
