#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <vector>

#include "base/time.hpp"

namespace hrss {

enum class Code {
#define HRSS_CODE(name, english) name,
#include "base/codes.def"
#undef HRSS_CODE
};

enum class Language { english, chinese };

/// That of every message's text, for the whole program. Codes and facts never change with it.
Language language();
void set_language(Language chosen);

/// The stable name that reports carry: `raw-signature` for Code::raw_signature.
std::string code_name(Code code);
/// The wording, with a {placeholder} for each fact.
std::string_view code_wording(Code code, Language in = language());
std::vector<Code> all_codes();
/// It says that one of base/limits.hpp was passed.
bool is_limit(Code code);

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
