#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "base/time.hpp"
#include "messages/code.hpp"

namespace hrss {

/// A named value: evidence in a report, and the filling of a placeholder in a message.
struct Fact {
  Fact(std::string_view fact_name, std::string_view text);
  Fact(std::string_view fact_name, Time time);
  template <std::integral Number>
  Fact(std::string_view fact_name, Number number) : Fact(fact_name, std::to_string(number)) {}

  std::string name;
  std::string value;
};
using Facts = std::vector<Fact>;

/// Something to tell the user, kept as code and facts until it is rendered.
struct Message {
  Message(Code message_code, Facts message_facts = {}, std::vector<Message> message_causes = {});

  /// The wording filled in, followed by that of the causes.
  [[nodiscard]] std::string text() const;

  Code code;
  Facts facts;
  std::vector<Message> causes;
};
using Messages = std::vector<Message>;

void append(Messages& to, const Messages& more);

}  // namespace hrss
