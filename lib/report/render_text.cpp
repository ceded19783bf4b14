#include <array>

#include "base/unicode.hpp"
#include "messages/answers.hpp"
#include "messages/making.hpp"
#include "messages/reports.hpp"
#include "messages/signed_data.hpp"
#include "messages/stamping.hpp"
#include "report/plain_words.hpp"
#include "report/reason.hpp"
#include "report/render.hpp"

namespace hrss {
namespace {

constexpr std::string_view green = "32";
constexpr std::string_view yellow = "33";
constexpr std::string_view red = "1;31";
constexpr std::string_view faint = "2";

constexpr std::size_t question_width = 23;
constexpr std::size_t answer_width = 9;

/// To so many columns of a terminal, of which a Chinese character takes two.
std::string padded(Code word, std::size_t width) {
  const std::string text = Message(word).text();
  std::size_t used = 0;
  for (const char32_t c : to_code_points(text)) used += c < 0x80 ? 1 : 2;
  return text + std::string(width - std::min(used, width - 1), ' ');
}

/// Everything that may come from a file passes through printable() here.
class Checklist {
 public:
  explicit Checklist(const Style& style) : coloured_(style.coloured) {}

  void heading(std::string_view title, std::optional<Verdict> verdict) {
    text_ += printable(title);
    if (verdict) {
      const auto colour = std::array{green, yellow, red}.at(static_cast<std::size_t>(*verdict));
      text_ += ": " + paint(Message(verdict_word(*verdict)).text(), colour);
    }
    text_ += '\n';
  }

  void line(const Message& message) { text_ += "  " + printable(for_people(message)) + '\n'; }

  void answers(const Report& report) {
    for (const Question question : questions) {
      const Answer answer = answer_to(question, report);
      text_.append("  ").append(padded(question_word(question), question_width));
      text_ += paint(padded(answer_word(answer), answer_width),
                     std::array{green, yellow, red}.at(static_cast<std::size_t>(tone_of(question, report))));
      text_.append(printable(for_people(explain_answer(question, report)))) += '\n';
    }
    text_ += "  " + Message(code::label_next).text() + ' ' + printable(for_people(next_step(report))) + "\n\n";
  }

  void step(const Step& step) {
    const auto index = static_cast<std::size_t>(step.outcome.status());
    const std::string mark = std::array{"[ ok ]", "[skip]", "[ ?? ]", "[FAIL]"}.at(index);
    text_ += "  " + paint(mark, std::array{green, faint, yellow, red}.at(index)) + ' ' + step_title(step.id);
    if (step.outcome.is_fault()) text_ += ": " + printable(for_people(*step.outcome.message()));
    text_ += '\n';
    for (const Message& each : step.outcome.warnings()) warning(each, "         ");
  }

  void warning(const Message& message, std::string_view indent) {
    text_ += std::string(indent) + paint(Message(code::text_warning).text(), yellow) + ' ' +
             printable(for_people(message)) + '\n';
  }

  std::string take() { return std::move(text_); }

 private:
  [[nodiscard]] std::string paint(const std::string& text, std::string_view colour) const {
    return coloured_ ? "\x1b[" + std::string(colour) + 'm' + text + "\x1b[0m" : text;
  }

  bool coloured_;
  std::string text_;
};

void add_seal(Checklist& list, const std::optional<SealSummary>& seal, const std::optional<CertificateSummary>& maker,
              bool is_vouched_for = true) {
  if (seal) {
    list.line({code::text_seal,
               {{"name", marked(seal->name, is_vouched_for)},
                {"id", seal->id},
                {"start", seal->validity.start},
                {"end", seal->validity.end}}});
  }
  if (maker) list.line({code::text_maker, {{"name", marked(maker->name, is_vouched_for)}}});
}

void add_result(Checklist& list, const Result& result) {
  if (result.certificate)
    list.line(
        {code::text_certificate, {{"subject", result.certificate->subject}, {"serial", result.certificate->serial}}});
  if (result.profile_reason && !result.profile.empty())
    list.line({code::text_profile, {{"profile", result.profile}}, {*result.profile_reason}});
  for (const Fact& fact : result.decoded) list.line({code::text_decoded, {{"name", fact.name}, {"value", fact.value}}});
  if (result.signer) {
    const bool proven = is_signer_vouched_for(result);
    list.line({proven ? code::text_signer : code::text_claimed_signer, {{"name", result.signer->name}}});
    if (!result.signer->credit_code.empty())
      list.line({code::text_credit_code, {{"code", marked(result.signer->credit_code, proven)}}});
  }
  const auto& stamp = result.time_stamp;
  if (result.is_undated) list.line(code::text_undated);
  if (result.signed_at && !result.is_undated)
    list.line(
        {result.is_signing_time_proven() ? code::text_time : code::text_claimed_time, {{"time", *result.signed_at}}});
  if (stamp) {
    list.line({stamp->holds ? code::text_time_stamp : code::text_unproven_time_stamp,
               {{"time", stamp->time}, {"name", stamp->authority ? stamp->authority->name : "?"}}});
  }
  add_seal(list, result.seal, result.maker, is_seal_vouched_for(result));
  constexpr std::size_t most_listed = 20;
  if (result.location && result.seal && result.location->stamps.size() > 1 &&
      result.location->stamps.size() <= most_listed) {
    for (const StampPosition& place : result.location->stamps) list.line(describe_stamps({.stamps = {place}}));
  } else if (result.location && result.seal) {
    list.line(describe_stamps(*result.location));
  }
  for (const Step& step : result.steps) {
    if (is_worth_showing(step)) list.step(step);
  }
}

}  // namespace

Message describe_stamps(const Location& location) {
  if (location.stamps.empty()) return code::text_invisible;
  const StampPosition& first = location.stamps.front();
  const auto length = [&](double Box::*part) { return first.box ? format_length(*first.box.*part) : "?"; };
  return {location.stamps.size() == 1 ? code::text_stamp : code::text_stamps,
          {{"count", location.stamps.size()},
           {"page", first.page ? std::to_string(*first.page) : "?"},
           {"x", length(&Box::x)},
           {"y", length(&Box::y)}}};
}

std::string render_text(const Report& report, const Style& style) {
  Checklist list(style);
  if (report.is_dry_run && report.verdict() == Verdict::valid) {
    list.heading(report.file + ": " + Message(code::text_would_stamp).text(), std::nullopt);
  } else {
    list.heading(report.file, report.verdict());
  }
  if (has_answers(report)) list.answers(report);
  for (std::size_t i = 0; i < report.results.size(); ++i) {
    if (report.results.size() > 1) {
      Message title(code::text_result_number, {{"number", i + 1}, {"count", report.results.size()}});
      if (report.results[i].is_time_stamp) title.causes.emplace_back(code::is_a_time_stamp);
      list.heading(" " + title.text(), report.results[i].verdict());
    }
    add_result(list, report.results[i]);
  }
  if (report.is_dry_run) list.line(code::dry_run);
  if (report.output) list.line({code::text_wrote, {{"path", *report.output}}});
  return list.take();
}

std::string render_repeated_refusal(const Report& report, const std::string& earlier_file, const Style& style) {
  Checklist list(style);
  list.heading(report.file, report.verdict());
  list.line({code::text_same_cause, {{"file", earlier_file}}});
  return list.take();
}

std::string render_text(const KeyListing& listing, const Style& style) {
  Checklist list(style);
  list.heading(listing.container, std::nullopt);
  if (const auto& certificate = listing.certificate)
    list.line({code::text_certificate, {{"subject", certificate->subject}, {"serial", certificate->serial}}});
  return list.take();
}

std::string render_text(const Receipt& receipt, const Style& style) {
  Checklist list(style);
  list.heading(Message(code::text_wrote, {{"path", receipt.output}}).text(), std::nullopt);
  add_seal(list, receipt.seal, receipt.maker);
  if (receipt.list) {
    if (receipt.list->created) list.line({code::list_created, {{"path", receipt.output}}});
    list.line(
        {code::text_list,
         {{"number", receipt.list->number}, {"entries", receipt.list->entries}, {"time", receipt.list->period.end}}});
  }
  for (const Message& warning : receipt.warnings) list.warning(warning, "  ");
  for (const Message& note : receipt.notes) list.line(note);
  return list.take();
}

}  // namespace hrss
