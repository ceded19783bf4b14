#pragma once

#include <stdexcept>

#include "base/message.hpp"

namespace hrss {

class Error : public std::runtime_error {
 public:
  explicit Error(Message message) : std::runtime_error(message.text()), message_(std::move(message)) {}
  explicit Error(Code code, Facts facts = {}, Messages causes = {})
      : Error(Message(code, std::move(facts), std::move(causes))) {}

  [[nodiscard]] const Message& message() const { return message_; }

 private:
  Message message_;
};

/// The bytes are not what they should be, or are over a limit. A verifier turns this into a failed step.
class Malformed : public Error {
  using Error::Error;
};

/// The request is understood and will not be carried out: exit code 1.
class Refusal : public Error {
  using Error::Error;
};

/// Usage, or a file or key that cannot be used: exit code 2.
class CannotRun : public Error {
  using Error::Error;
};

/// Neither shown right nor wrong, because something is unsupported or did not answer: exit code 3.
class Undecided : public Error {
  using Error::Error;
};

}  // namespace hrss
