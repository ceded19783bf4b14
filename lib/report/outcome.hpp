#pragma once

#include <optional>
#include <string_view>

#include "base/message.hpp"

namespace hrss {

/// From best to worst.
enum class Status { passed, skipped, indeterminate, failed };

std::string_view status_name(Status status);

/// What one check found. Only the functions below make one, so that nothing is passed by default.
class Outcome {
 public:
  static Outcome passed(Facts evidence = {});
  static Outcome skipped(Message why) { return {Status::skipped, std::move(why)}; }
  static Outcome indeterminate(Message why) { return {Status::indeterminate, std::move(why)}; }
  static Outcome failed(Message why) { return {Status::failed, std::move(why)}; }

  [[nodiscard]] Status status() const { return status_; }
  [[nodiscard]] bool is_passed() const { return status_ == Status::passed; }
  [[nodiscard]] bool is_fault() const { return status_ >= Status::indeterminate; }
  /// There is one unless it passed.
  [[nodiscard]] const std::optional<Message>& message() const { return message_; }
  [[nodiscard]] const Messages& warnings() const { return warnings_; }
  /// The facts of the message, and those added.
  [[nodiscard]] Facts evidence() const;

  Outcome& warn(Message warning);
  Outcome& warn(const Messages& warnings);
  Outcome& note(const Facts& evidence);
  /// Takes in a further check of the same step: the worse status stands, and of two equal ones the first.
  Outcome& also(const Outcome& other);
  /// The same status under a message that says what was being checked, with the old one as its cause.
  [[nodiscard]] Outcome explained_by(Code code, Facts facts = {}) const;

  /// For a step made of several checks, whose evidence would be mistaken for one another's.
  [[nodiscard]] Outcome without_evidence() const;

 private:
  Outcome(Status status, std::optional<Message> message) : status_(status), message_(std::move(message)) {}

  Status status_;
  std::optional<Message> message_;
  Messages warnings_;
  Facts evidence_;
};

}  // namespace hrss
