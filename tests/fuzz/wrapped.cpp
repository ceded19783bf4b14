// Documents in base64, a JSON string or a data: URI, through `verify-sig`. An input that starts with the digit of a
// form is a document, which is wrapped here. Any other is the wrapped text.
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "base/wrapping.hpp"
#include "formats/table.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/pdf_outline.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"

namespace hrss::test::fuzz {
namespace {

constexpr std::string_view forms = "0123456";

std::string spelled(std::string_view text, const std::map<char, std::string_view>& spellings) {
  std::string result;
  for (const char& each : text) {
    const auto other = spellings.find(each);
    result += other != spellings.end() ? other->second : std::string_view(&each, 1);
  }
  return result;
}

std::string in_lines(std::string_view text) {
  constexpr std::size_t width = 76;
  std::string lines;
  for (std::size_t at = 0; at < text.size(); at += width) lines.append(text.substr(at, width)).append("\r\n");
  return lines;
}

std::string in_utf16(std::string_view ascii) {
  std::string text = "\xff\xfe";
  for (const char each : ascii) text += {each, '\0'};
  return text;
}

std::string percent_encoded(ByteView bytes) {
  const std::string digits = to_hex(bytes);
  std::string text;
  for (std::size_t at = 0; at < digits.size(); at += 2) text += {'%', digits[at], digits[at + 1]};
  return text;
}

std::string wrapped(char form, ByteView document) {
  std::string base64 = to_base64(document);
  switch (form) {
    case '1':
      return "\uFEFF" + in_lines(base64);
    case '2':
      return spelled(base64, {{'+', "-"}, {'/', "_"}, {'=', ""}});
    case '3':
      return '"' + spelled(in_lines(base64), {{'/', "\\/"}, {'=', "\\u003d"}, {'\r', "\\r"}, {'\n', "\\n"}}) + '"';
    case '4':
      return "data:application/pdf;base64," + spelled(base64, {{'+', "%2B"}, {'=', "%3D"}});
    case '5':
      return "data:," + percent_encoded(document);
    case '6':
      return in_utf16(base64);
    default:
      return base64;
  }
}

bool is_container(ByteView bytes) { return formats::kind_of(InputFile("inner", bytes)).is_container(); }

void wrap_and_compare(char form, ByteView document) {
  // The last few bytes of a head are not decoded, and no document is as short as this.
  constexpr std::size_t shortest = 16;
  const Report outer = verified(as_bytes(wrapped(form, document)));
  if (document.size() >= shortest && is_container(document))
    require(faults_in(outer) == faults_in(verified(document)), "a wrapped document gets the inner one's verdict");
}

void unwrap_and_compare(ByteView text) {
  const Report outer = verified(text);
  render_one(outer, text.size());
  if (outer.verdict() != Verdict::valid || is_container(text)) return;
  const auto inner = from_wrapped_text(with_plain_spaces(decode_text_file(as_text(text))));
  require(inner && verified(*inner).verdict() == Verdict::valid, "only a valid document makes its wrapping valid");
}

void run(ByteView input) {
  const std::string_view text = as_text(input);
  if (!text.empty() && forms.find(text.front()) != std::string_view::npos) {
    wrap_and_compare(text.front(), input.subspan(1));
  } else {
    unwrap_and_compare(input);
  }
}

std::vector<Bytes> seeds() {
  const std::string pdf = file_of(outline_of(two_pages(), "end") + "@sign");
  const auto zipped = [](const Files& files) { return std::string(as_text(zip_files(files))); };
  const std::vector<std::string> others{zipped(document_seeds().at(1)), zipped({{"a.pdf", pdf}}), zipped({{"a", "b"}}),
                                        "%PDF-1.7\nstartxref\n0\n%%EOF\n"};
  std::vector<Bytes> all;
  for (const char form : forms) {
    require(verified(as_bytes(wrapped(form, as_bytes(pdf)))).verdict() == Verdict::valid, "a genuine file is valid");
    for (const std::string& document : {pdf, others[all.size() / 4 % others.size()]}) {
      all.push_back(to_bytes(as_bytes(form + document)));
      all.push_back(to_bytes(as_bytes(wrapped(form, as_bytes(document)))));
    }
  }
  return all;
}

const Registration registration("wrapped", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
