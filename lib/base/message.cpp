#include "base/message.hpp"

#include <algorithm>

#include "base/unicode.hpp"

namespace hrss {
namespace {

/// One pass over the wording, so that braces inside a fact stay text.
std::string fill(std::string_view wording, const Facts& facts) {
  std::string text;
  for (std::size_t open = wording.find('{'); open != std::string_view::npos; open = wording.find('{')) {
    const std::size_t close = wording.find('}', open);
    const std::string_view name = wording.substr(open + 1, close - open - 1);
    const auto fact = std::find_if(facts.begin(), facts.end(), [&](const Fact& each) { return each.name == name; });
    text += wording.substr(0, open);
    text += fact != facts.end() ? fact->value : wording.substr(open, close - open + 1);
    wording.remove_prefix(close + 1);
  }
  return text += wording;
}

}  // namespace

Fact::Fact(std::string_view fact_name, std::string_view text) : name(fact_name), value(to_utf8_leniently(text)) {}

Fact::Fact(std::string_view fact_name, Time time) : name(fact_name), value(format_time(time)) {}

Message::Message(Code message_code, Facts message_facts, std::vector<Message> message_causes)
    : code(message_code), facts(std::move(message_facts)), causes(std::move(message_causes)) {}

std::string Message::text() const {
  std::string text = fill(code_wording(code), facts);
  for (const Message& cause : causes) text += " " + cause.text();
  return text;
}

void append(Messages& to, const Messages& more) { to.insert(to.end(), more.begin(), more.end()); }

}  // namespace hrss
