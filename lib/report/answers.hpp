#pragma once

#include <array>

#include "report/report.hpp"

/// Three questions that anyone would ask of a signed file, answered from the steps.
namespace hrss {

/// From best to worst.
enum class Answer { yes, waived, unknown, no };

enum class Question {
  /// Is all that is shown as it was signed?
  intact,
  /// Does an anchor vouch for the signer and the seal?
  trusted,
  /// Were they in date and unrevoked?
  in_force
};

inline constexpr std::array questions{Question::intact, Question::trusted, Question::in_force};

/// Only signatures are asked these.
bool has_answers(const Report& report);
/// The one that a step helps to answer, if any.
std::optional<Question> question_of(std::string_view step_id);
Answer answer_to(Question question, const Result& result);
/// The worst of its results'.
Answer answer_to(Question question, const Report& report);

std::string_view question_name(Question question);
std::string_view answer_name(Answer answer);

}  // namespace hrss
