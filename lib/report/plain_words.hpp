#pragma once

#include "report/answers.hpp"

/// A report for people who have not read the standards, in their language.
namespace hrss {

/// In the zone of this machine, which it names: `2026-03-01 10:00:00 UTC+08:00`.
std::string local_time(Time time);
Fact local_fact(Fact fact);
/// The text of a message, with its times local.
std::string for_people(const Message& message);

/// False for a step that does not belong to this kind of file, or that was never reached.
bool is_worth_showing(const Step& step);
std::string step_title(std::string_view step_id);
Code question_word(Question question);
Code answer_word(Answer answer);
/// What the file's answer means, in a sentence.
Message explain_answer(Question question, const Report& report);
/// The verdict whose colour an answer gets. A yes is not green while another answer could mean a forgery.
Verdict tone_of(Question question, const Report& report);
/// The one thing to do next.
Message next_step(const Report& report);

/// The columns of the table that an auditor hands in: CSV, and the start of an HTML report on many files.
inline constexpr std::size_t table_columns = 10;
using TableRow = std::array<std::string, table_columns>;
TableRow table_header();
TableRow table_row(const Report& report, const Result& result);

}  // namespace hrss
