#include <algorithm>

#include "messages/answers.hpp"
#include "messages/reports.hpp"
#include "report/markup.hpp"
#include "report/missing.hpp"
#include "report/plain_words.hpp"
#include "report/reason.hpp"
#include "report/render.hpp"
#include "report/tally.hpp"

namespace hrss {
namespace {

/// The policy is a second line of defence, behind escape_markup().
constexpr std::string_view head = R"(<meta charset="utf-8"><meta name="viewport" content="width=device-width">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<style>
body{font:14px/1.5 sans-serif;color:#1c1c1c;max-width:60rem;margin:1.5rem auto;padding:0 1rem;overflow-wrap:anywhere}
h1,h2{padding:.5rem .8rem;border-left:.5rem solid;background:#f4f4f4}h1{font-size:1.7rem}h2{font-size:1.3rem}
h1 span,h2 span{color:#1c1c1c;font-weight:400}
table{border-collapse:collapse;width:100%;margin:.8rem 0}tr{break-inside:avoid}
th,td{border-bottom:1px solid #ddd;padding:.3rem .5rem;text-align:left;vertical-align:top}
th,.word{white-space:nowrap}th[scope=row]{width:9rem}small{display:block;color:#555}
.valid,.passed{color:#146c2e}.invalid,.failed{color:#b3261e}.indeterminate,.warning{color:#8a5a00}.skipped{color:#666}
.who{display:flex;gap:1.5rem;align-items:flex-start}figure{margin:.8rem 0;flex:none;width:10rem;position:relative}
img{width:100%;max-height:10rem;object-fit:contain}figure.invalid img,figure.indeterminate img{filter:grayscale(1);opacity:.4}
figcaption{position:absolute;top:38%;left:0;right:0;text-align:center;font-weight:700;font-size:1.1rem;border:3px solid;
background:#fff;transform:rotate(-15deg)}
.answers{font-size:1.05rem}.answers th{width:11rem}.answers .word{width:5rem}.next{background:#f4f4f4;padding:.6rem .8rem}
body:has(header){max-width:84rem}section{max-width:60rem}.counts span{margin-right:2rem}.counts b{font-size:1.6rem}
.overview{font-size:.8rem;table-layout:fixed}.overview th{white-space:normal;overflow-wrap:normal}.overview td,.overview th{padding:.3rem}
.overview th:first-child{width:14%}.overview th:nth-child(2){width:6.4rem}.overview th:nth-child(n+3):nth-child(-n+5){width:5.2rem}
.overview th:nth-child(6){width:12%}.overview th:nth-child(7){width:9.6rem}.overview th:nth-child(9){width:5rem}.overview th:last-child{width:19%}
@page{margin:14mm}@page wide{size:landscape}
@media print{header{page:wide}section{break-before:page}section:first-child{break-before:auto}body{font-size:11px;margin:0}
html{font-size:10px}a{color:inherit;text-decoration:none}}
</style>)";

std::string said(const Message& message) { return escape_markup(for_people(message)); }

/// `inner` is HTML; `style` is one of our own class names.
std::string tag(const std::string& name, const std::string& inner, std::string_view style = {}) {
  return '<' + name + (style.empty() ? "" : " class=\"" + std::string(style) + '"') + '>' + inner + "</" + name + '>';
}

std::string row(const std::string& label, const std::string& value) {
  return "<tr><th scope=\"row\">" + label + "</th>" + tag("td", value) + "</tr>\n";
}

std::string header_row(std::initializer_list<Code> labels) {
  std::string cells;
  for (const Code label : labels) cells += tag("th", said(label));
  return tag("tr", cells);
}

std::string heading(const std::string& level, Verdict verdict, const std::string& subject) {
  return tag(level, said(verdict_word(verdict)) + ' ' + tag("span", subject), verdict_name(verdict)) + '\n';
}

std::string party(const CertificateSummary& certificate, bool is_vouched_for) {
  return escape_markup(marked(certificate.name, is_vouched_for)) + tag("small", escape_markup(certificate.subject)) +
         tag("small", said({code::label_issued_by, {{"issuer", certificate.issuer}, {"serial", certificate.serial}}}));
}

/// As an image, even an SVG can run no script and load nothing.
std::string figure(const SealSummary& seal, Verdict verdict) {
  const std::string_view type = seal.picture_content_type;
  if (type.empty()) return "";
  const std::string image = "<img alt=\"" + escape_markup(seal.name) + "\" src=\"data:" + std::string(type) +
                            ";base64," + to_base64(seal.picture) + "\">";
  return tag("figure", image + (verdict == Verdict::valid ? "" : tag("figcaption", said(verdict_word(verdict)))),
             verdict_name(verdict));
}

std::string who_and_when(const Result& result) {
  std::string rows;
  if (result.signer) rows += row(said(code::label_signer), party(*result.signer, is_signer_vouched_for(result)));
  const auto& stamp = result.time_stamp;
  if (result.signer && !result.signer->credit_code.empty())
    rows += row(said(code::label_credit_code),
                escape_markup(marked(result.signer->credit_code, is_signer_vouched_for(result))));
  if (result.signed_at && !result.is_undated)
    rows += row(
        said(code::label_signed_at),
        local_time(*result.signed_at) + (result.is_signing_time_proven() ? "" : tag("small", said(code::label_claim))));
  if (stamp)
    rows +=
        row(said(code::label_time_stamp),
            local_time(stamp->time) +
                (stamp->authority ? tag("small", escape_markup(marked(stamp->authority->subject, stamp->holds))) : ""));
  if (const auto& seal = result.seal) {
    rows +=
        row(said(code::label_seal), escape_markup(marked(seal->name, is_seal_vouched_for(result))) +
                                        tag("small", escape_markup(seal->id) + ", " + local_time(seal->validity.start) +
                                                         " – " + local_time(seal->validity.end)) +
                                        (result.location ? tag("small", said(describe_stamps(*result.location))) : ""));
  }
  if (result.maker) rows += row(said(code::label_maker), party(*result.maker, is_seal_vouched_for(result)));
  if (result.certificate) rows += row(said(code::label_certificate), party(*result.certificate, true));
  if (!result.profile.empty())
    rows +=
        row(said(code::label_profile),
            std::string(result.profile) + (result.profile_reason ? tag("small", said(*result.profile_reason)) : ""));
  for (const Fact& fact : result.decoded) rows += row(escape_markup(fact.name), escape_markup(fact.value));
  return tag("div", (result.seal ? figure(*result.seal, result.verdict()) : "") + tag("table", rows), "who");
}

std::string step_row(const Step& step) {
  const Outcome& outcome = step.outcome;
  std::string details = outcome.message() ? said(*outcome.message()) : "";
  for (const Fact& fact : outcome.evidence())
    details += tag("small", escape_markup(fact.name + ": " + local_fact(fact).value));
  for (const Message& warning : outcome.warnings())
    details += tag("div", said(code::text_warning) + ' ' + said(warning), "warning");
  return tag("tr", tag("td", escape_markup(step_title(step.id)) + tag("small", std::string(step.id)), "word") +
                       tag("td", tag("b", said(status_word(outcome.status())), status_name(outcome.status())), "word") +
                       tag("td", std::string(step.clause), "word") + tag("td", details)) +
         '\n';
}

std::string answers(const Report& report) {
  std::string rows;
  for (const Question question : questions) {
    const std::string word =
        tag("b", said(answer_word(answer_to(question, report))), verdict_name(tone_of(question, report)));
    rows += tag("tr", tag("th", said(question_word(question))) + tag("td", word, "word") +
                          tag("td", said(explain_answer(question, report))));
  }
  return tag("table", rows, "answers") +
         tag("p", tag("b", said(code::label_next)) + ' ' + said(next_step(report)), "next") + '\n';
}

std::string section(const Report& report, const std::string& level, std::size_t number) {
  std::string facts = row(said(code::label_verified_at), local_time(report.verified_at));
  if (report.file_sm3) facts += row(said(code::label_file_sm3), *report.file_sm3);
  if (report.output) facts += row(said(code::label_output), escape_markup(*report.output));
  std::string html = heading(level, report.verdict(), escape_markup(report.file));
  const std::string next = has_answers(report) ? next_step(report).text() : "";
  if (has_answers(report)) html += answers(report);
  for (std::size_t i = 0; i < report.results.size(); ++i) {
    const Result& result = report.results[i];
    if (report.results.size() > 1)
      html += heading("h3", result.verdict(),
                      said({code::text_result_number, {{"number", i + 1}, {"count", report.results.size()}}}));
    std::string rows = header_row({code::label_step, code::label_status, code::label_clause, code::label_evidence});
    for (const Step& step : result.steps) {
      if (is_worth_showing(step)) rows += step_row(step);
    }
    if (const Step* fault = reason_of(result); fault != nullptr && fault->outcome.message()->text() != next) {
      html += tag("p", tag("b", escape_markup(step_title(fault->id))) + ": " + said(*fault->outcome.message()),
                  status_name(fault->outcome.status()));
    }
    html += who_and_when(result) + tag("table", rows);
  }
  return "<section id=\"file-" + std::to_string(number) + "\">" + html + tag("table", facts) + "</section>\n";
}

std::string overview_row(const Report& report, const Result& result, std::size_t number) {
  const TableRow cells = table_row(report, result);
  std::string html = tag("td", "<a href=\"#file-" + std::to_string(number) + "\">" + escape_markup(cells[0]) + "</a>");
  html += tag("td", tag("b", escape_markup(cells[1]), verdict_name(result.verdict())), "word");
  for (std::size_t i = 2; i < cells.size(); ++i) html += tag("td", escape_markup(cells.at(i)));
  return tag("tr", html) + '\n';
}

std::string summary(const std::vector<Report>& reports) {
  Tally tally;
  Verdict worst = Verdict::valid;
  std::array<std::string, 3> rows;
  for (std::size_t i = 0; i < reports.size(); ++i) {
    tally.add(reports[i]);
    worst = std::max(worst, reports[i].verdict());
    for (const Result& result : reports[i].results)
      rows.at(static_cast<std::size_t>(reports[i].verdict())) += overview_row(reports[i], result, i + 1);
  }
  std::string header;
  for (const std::string& label : table_header()) header += tag("th", escape_markup(label));
  std::string counts;
  for (const Verdict verdict : {Verdict::invalid, Verdict::indeterminate, Verdict::valid}) {
    const auto count = std::ranges::count(reports, verdict, &Report::verdict);
    counts += tag("span", tag("b", std::to_string(count)) + ' ' + said(verdict_word(verdict)),
                  count > 0 ? verdict_name(verdict) : "skipped");
  }
  std::string missing;
  for (const Message& line : tally.missing()) missing += tag("li", said(line));
  return tag("header", heading("h1", worst, said({code::label_files, {{"count", reports.size()}}})) +
                           tag("p", counts, "counts") +
                           tag("table", tag("thead", tag("tr", header)) + rows[2] + rows[1] + rows[0], "overview") +
                           (missing.empty() ? "" : tag("h3", said(code::label_missing)) + tag("ul", missing)));
}

}  // namespace

std::string render_html(const std::vector<Report>& reports, const Facts& trust) {
  std::string body = reports.size() > 1 ? summary(reports) : "";
  for (std::size_t i = 0; i < reports.size(); ++i) body += section(reports[i], reports.size() > 1 ? "h2" : "h1", i + 1);
  std::string rows;
  for (const Fact& fact : trust) rows += row(escape_markup(fact.name), escape_markup(fact.value));
  if (!reports.empty()) {
    for (const Message& notice : reports.front().notices) rows += row(said(code::text_warning), said(notice));
  }
  body += tag("h3", said(code::label_trust)) + tag("table", rows);
  return "<!DOCTYPE html>\n<html lang=\"" + std::string(language() == Language::chinese ? "zh-CN" : "en") +
         "\"><head>" + std::string(head) + tag("title", said(code::label_title)) + "</head>\n" + tag("body", body) +
         "</html>\n";
}

}  // namespace hrss
