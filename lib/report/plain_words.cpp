#include "report/plain_words.hpp"

#include <algorithm>
#include <ctime>

#include "base/text.hpp"
#include "messages/answers.hpp"
#include "messages/format.hpp"
#include "messages/reports.hpp"
#include "messages/signed_data.hpp"
#include "messages/stamping.hpp"
#include "messages/templates.hpp"
#include "messages/titles.hpp"
#include "report/missing.hpp"
#include "report/reason.hpp"

namespace hrss {
namespace {

Message with_local_times(Message message) {
  for (Fact& fact : message.facts) fact = local_fact(std::move(fact));
  for (Message& cause : message.causes) cause = with_local_times(std::move(cause));
  return message;
}

std::string signers_of(const Report& report) {
  constexpr std::size_t most_named = 5;
  std::vector<std::string> names;
  for (const Result& result : report.results) {
    if (!result.signer || result.is_time_stamp || std::ranges::count(names, result.signer->name) > 0) continue;
    names.push_back(names.size() < most_named ? result.signer->name : "…");
    if (names.size() > most_named) break;
  }
  return join(names, "; ");
}

Message explain_trust(const Report& report) {
  const Facts names{{"names", signers_of(report)}};
  const Answer answer = answer_to(Question::trusted, report);
  if (names.front().value.empty()) return code::trusted_nobody;
  if (answer >= Answer::unknown) return {answer == Answer::no ? code::trusted_no : code::trusted_unknown, names};
  return {answer_to(Question::intact, report) >= Answer::unknown ? code::trusted_certificate_only : code::trusted_yes,
          names};
}

}  // namespace

std::string local_time(Time time) {
  const std::time_t seconds = time.time_since_epoch().count();
  std::tm parts{};
  const long offset = localtime_r(&seconds, &parts) != nullptr ? parts.tm_gmtoff / 60 : 0;
  std::string text = format_time(time + std::chrono::minutes(offset));
  std::ranges::replace(text, 'T', ' ');
  text.replace(text.size() - 1, 1, " UTC");
  if (offset == 0) return text;
  const std::string clock = format_time(Time(std::chrono::minutes(std::abs(offset))));
  return text + (offset < 0 ? '-' : '+') + clock.substr(clock.find('T') + 1, 5);
}

Fact local_fact(Fact fact) {
  constexpr std::size_t time_size = std::string_view("2026-03-01T02:00:00Z").size();
  // The source of evidence ends in its time.
  const std::size_t start = fact.name == "source" ? fact.value.rfind(' ') + 1 : 0;
  const bool has_shape = fact.value.size() == start + time_size && fact.value.ends_with('Z');
  if (const auto time = has_shape ? parse_time(fact.value.substr(start)) : std::nullopt)
    fact.value.replace(start, time_size, local_time(time->time));
  return fact;
}

std::string for_people(const Message& message) { return with_local_times(message).text(); }

bool is_worth_showing(const Step& step) {
  const auto& why = step.outcome.message();
  return !why || (why->code != code::not_parsed && why->code != code::no_seal && why->code != code::dry_run &&
                  why->code != code::not_in_template);
}

std::string step_title(std::string_view step_id) {
  constexpr std::string_view prefix = "title-";
  static const std::vector titles{code::title_format,
                                  code::title_signature,
                                  code::title_signer_in_seal,
                                  code::title_seal_signature,
                                  code::title_seal_status,
                                  code::title_maker_cert,
                                  code::title_maker_revocation,
                                  code::title_seal_validity,
                                  code::title_signer_cert,
                                  code::title_signing_time,
                                  code::title_signer_revocation,
                                  code::title_data_hash,
                                  code::title_algorithms,
                                  code::title_timestamp,
                                  code::title_references,
                                  code::title_coverage,
                                  code::title_expectations,
                                  code::title_version,
                                  code::title_serial,
                                  code::title_signature_algorithm,
                                  code::title_issuer,
                                  code::title_validity,
                                  code::title_subject,
                                  code::title_public_key,
                                  code::title_key_usage,
                                  code::title_basic_constraints,
                                  code::title_subject_key_id,
                                  code::title_authority_key_id,
                                  code::title_crl_distribution_points,
                                  code::title_authority_info_access,
                                  code::title_subject_unique_id,
                                  code::title_social_security_number,
                                  code::title_card_number,
                                  code::title_critical_extensions,
                                  code::title_chain,
                                  code::title_revocation,
                                  code::title_update_times,
                                  code::title_entries,
                                  code::title_crl_number};
  const auto found = std::ranges::find(titles, std::string(prefix) + std::string(step_id), code_name);
  return std::string(found != titles.end() ? code_wording(*found) : step_id);
}

Code question_word(Question question) {
  return std::array{code::question_intact, code::question_trusted, code::question_in_force}.at(
      static_cast<std::size_t>(question));
}

Code answer_word(Answer answer) {
  return std::array{code::answer_yes, code::answer_waived, code::answer_unknown, code::answer_no}.at(
      static_cast<std::size_t>(answer));
}

Message explain_answer(Question question, const Report& report) {
  if (question == Question::trusted) return explain_trust(report);
  const Answer answer = answer_to(question, report);
  const auto index = static_cast<std::size_t>(answer);
  if (question == Question::in_force)
    return std::array{code::in_force_yes, code::in_force_waived, code::in_force_unknown, code::in_force_no}.at(index);
  if (answer < Answer::unknown && answer_to(Question::trusted, report) >= Answer::unknown)
    return code::intact_but_untrusted;
  return std::array{code::intact_yes, code::intact_waived, code::intact_unknown, code::intact_no}.at(index);
}

Verdict tone_of(Question question, const Report& report) {
  const Answer answer = answer_to(question, report);
  if (answer == Answer::no) return Verdict::invalid;
  const bool may_be_forged =
      std::max(answer_to(Question::intact, report), answer_to(Question::trusted, report)) >= Answer::unknown;
  return answer == Answer::yes && !may_be_forged ? Verdict::valid : Verdict::indeterminate;
}

Message next_step(const Report& report) {
  const Step* reason = reason_of(report);
  if (reason == nullptr) return code::next_nothing;
  if (reason->outcome.status() == Status::failed && question_of(reason->id) == Question::intact)
    return code::next_changed;
  const auto missing = missing_for(*reason);
  return missing ? missing->advice(report.names_anchors) : *reason->outcome.message();
}

TableRow table_header() {
  const std::array labels{code::label_file,        code::label_verdict, code::question_intact,   code::question_trusted,
                          code::question_in_force, code::label_signer,  code::label_credit_code, code::label_seal,
                          code::label_signed_at,   code::label_reason};
  TableRow row;
  std::ranges::transform(labels, row.begin(), [](Code label) { return Message(label).text(); });
  return row;
}

TableRow table_row(const Report& report, const Result& result) {
  const auto answer = [&](Question question) {
    return has_answers(report) ? Message(answer_word(answer_to(question, result))).text() : "";
  };
  const auto& party = result.signer ? result.signer : result.certificate;
  const Step* reason = reason_of(result);
  std::string seal = result.is_time_stamp ? Message(code::label_document_time_stamp).text() : "";
  if (result.seal) seal = marked(result.seal->name, is_seal_vouched_for(result));
  return {report.file,
          Message(verdict_word(result.verdict())).text(),
          answer(Question::intact),
          answer(Question::trusted),
          answer(Question::in_force),
          party ? marked(party->name, !result.signer || is_signer_vouched_for(result)) : "",
          party ? party->credit_code : "",
          seal,
          result.signed_at && !result.is_undated ? local_time(*result.signed_at) : "",
          reason != nullptr ? for_people(*reason->outcome.message()) : ""};
}

}  // namespace hrss
