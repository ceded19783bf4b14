#include "codes_page.hpp"

#include <map>
#include <stdexcept>

#include "base/message.hpp"
#include "base/text.hpp"

namespace hrss::help {
namespace {

constexpr std::string_view introduction = R"(# Codes

<!-- Written by scripts/update-codes from lib/base/codes.def and codes_zh.def. -->

Each message has a code: `code` in a [report](report.md), and `[code]` at the end of a line on standard error. A code
keeps its name and meaning across releases and its wording may change, so scripts should decide by codes.

The wording says what the code means and what to do. A `{name}` in it is filled from the message's `evidence`. How much
a code weighs is the `status` of its step: under `warnings`, it never changes the verdict. The Chinese is
model-translated.
)";

/// What a group's codes have in common, by its heading. A group that is not here is listed all the same.
std::string meaning_of(std::string_view heading) {
  static const std::map<std::string_view, std::string_view> meanings{
      {"Running", "The command line or [configuration](config.md) is wrong, or the command could not finish."},
      {"Files", "An [input or output](common.md) cannot be used, or is not of the kind that the command takes."},
      {"Batches", "From runs over folders and lists of files, and their closing summaries."},
      {"Limits", "A file or an answer is over one of the [limits](limits.md)."},
      {"Damaged ASN.1", "The bytes cannot be read as their schema. [`dump`](dump.md) shows what precedes the damage."},
      {"Deviations", "The bytes can be read, but are not as the standard has them: see [Formats](formats.md)."},
      {"The step `format`", "A value in a seal or signature is not one that its profile allows."},
      {"Signatures", "A signature value does not prove who made it, whatever it is on."},
      {"Certificates and paths", "A certificate has no [path to an anchor](trust.md), or is unfit for its use."},
      {"Revocation of certificates", "A certificate is revoked, or the [evidence](trust.md) does not settle it."},
      {"The seal", "The seal is outside its validity or revoked, or its [list](revoke-seal.md) does not settle it."},
      {"The signer and the signed data", "Who signed, when and what: see the [steps](verification.md)."},
      {"Time stamps", "A time stamp is missing, does not hold, or could not be had."},
      {"Signed data", "Faults in CMS and GB/T 35275 signed data: time stamps, and signatures without a seal."},
      {"OFD packages", "The [package](ofd.md) is damaged or ambiguous, or is not what its signatures protect."},
      {"PDF documents", "The [PDF](pdf.md) is damaged or unsupported, or is not what its signatures protect."},
      {"Stamping documents", "Why [`stamp`](stamp.md) refused a document or a place, or what it chose."},
      {"Checking against the templates", "From [`check-cert`](check-cert.md), apart from its rules."},
      {"Asking servers and programs", "Why a [server or program](online.md) gave no usable answer."},
      {"Making seals, signatures and lists", "Faults in a [key](keys.md), a [picture](pictures.md) or a given value."},
      {"Extracting", "From [`dump --extract`](dump.md#extracting)."},
      {"Text reports", "The lines and labels of text and HTML output. They are not errors."},
      {"The demo", "The titles that [`demo`](demo.md) prints. They are not errors."},
      {"The rules of the templates", "Each says what must hold. [Rules](rules.md) has their clauses and profiles."}};
  const auto found = meanings.find(heading);
  return found != meanings.end() ? std::string(found->second) + "\n\n" : "";
}

std::string group_head(std::string_view comment) {
  const std::string_view heading = comment.substr(0, std::min(comment.find(": "), comment.find(". ")));
  return "\n## " + std::string(heading) + "\n\n" + meaning_of(heading) + "| code | English | 中文 |\n|---|---|---|\n";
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

std::string codes_page(std::string_view definitions) {
  const std::vector<Code> codes = all_codes();
  std::string page(introduction);
  std::size_t count = 0;
  bool follows_blank_line = false;
  for (const std::string_view line : split(definitions, '\n')) {
    if (follows_blank_line && line.starts_with("// ")) page += group_head(line.substr(3));
    if (line.starts_with("HRSS_CODE(")) page += row(codes.at(count++));
    follows_blank_line = line.empty();
  }
  if (count != codes.size()) throw std::runtime_error("codes.def is not the one that this program was built from");
  return page;
}

}  // namespace hrss::help
