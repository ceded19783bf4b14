#include "base/message.hpp"

#include <algorithm>
#include <array>
#include <atomic>
#include <map>

#include "base/unicode.hpp"

namespace hrss {
namespace {

struct Entry {
  std::string_view name;
  std::string_view english;
};

constexpr auto table = std::to_array<Entry>({
#define HRSS_CODE(name, english) {#name, english},
#include "base/codes.def"
#undef HRSS_CODE
});

std::string_view chinese_wording(Code code) {
  static const std::map<Code, std::string_view> wordings{
#define HRSS_ZH(name, chinese) {Code::name, chinese},
#include "base/codes_zh.def"
#undef HRSS_ZH
  };
  const auto found = wordings.find(code);
  return found != wordings.end() ? found->second : "";
}

std::atomic<Language> current_language = Language::english;

const Entry& entry_of(Code code) { return table.at(static_cast<std::size_t>(code)); }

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

std::string code_name(Code code) {
  std::string name(entry_of(code).name);
  std::replace(name.begin(), name.end(), '_', '-');
  return name;
}

Language language() { return current_language; }

void set_language(Language chosen) { current_language = chosen; }

std::string_view code_wording(Code code, Language in) {
  return in == Language::chinese ? chinese_wording(code) : entry_of(code).english;
}

bool is_limit(Code code) { return code_name(code).starts_with("limit-"); }

std::vector<Code> all_codes() {
  std::vector<Code> codes;
  for (std::size_t i = 0; i < table.size(); ++i) codes.push_back(static_cast<Code>(i));
  return codes;
}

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
