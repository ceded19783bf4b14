#include "codes_page.hpp"

#include <utility>

#include "base/text.hpp"
#include "messages/wording.hpp"

namespace hrss::help {
namespace {

constexpr std::string_view introduction = R"(# Codes

<!-- Written by scripts/update-codes from lib/messages. -->

Each message has a code: `code` in a [report](report.md), and `[code]` at the end of a line on standard error. A code
keeps its name and meaning across releases and its wording may change, so scripts should decide by codes.

The wording says what the code means and what to do. A `{name}` in it is filled from the message's `evidence`. How much
a code weighs is the `status` of its step: under `warnings`, it never changes the verdict. The Chinese is
model-translated.
)";

std::string head_of(const Topic& topic) {
  return "\n## " + std::string(topic.heading) + "\n\n" + std::string(topic.meaning) +
         "\n\n| code | English | 中文 |\n|---|---|---|\n";
}

std::string cell(std::string_view wording) {
  std::string text;
  bool is_quoted = false;
  for (const char c : trim(wording)) {
    if (c == '`') is_quoted = !is_quoted;
    if (c == '|' || (!is_quoted && std::string_view("\\*<").find(c) != std::string_view::npos)) text += '\\';
    text += c;
  }
  return text;
}

std::string row(Code code) {
  return "| `" + code_name(code) + "` | " + cell(code_wording(code, Language::english)) + " | " +
         cell(code_wording(code, Language::chinese)) + " |\n";
}

}  // namespace

std::string codes_page() {
  std::string page(introduction);
  const Topic* topic = nullptr;
  for (const Code code : all_codes()) {
    if (std::exchange(topic, &code.wording().topic) != &code.wording().topic) page += head_of(*topic);
    page += row(code);
  }
  return page;
}

}  // namespace hrss::help
