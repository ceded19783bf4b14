#include <gtest/gtest.h>

#include <set>

#include "base/output_file.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/deviations.hpp"
#include "messages/files.hpp"
#include "support/program.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

TEST(Time, ReadsTheFormsThatPeopleAndVendorsWrite) {
  for (const char* text : {"2026-03-01T02:00:00Z", "20260301020000Z", "2026-03-01 10:00:00", "2026/03/01 10:00",
                           "2026-03-01T10:00:00+08:00", "20260228210000.75-0500"}) {
    EXPECT_EQ(format_time(parse_time(text).value().time), "2026-03-01T02:00:00Z") << text;
  }
  EXPECT_EQ(format_time(at("2026-03-01")), "2026-02-28T16:00:00Z");
}

TEST(Time, RefusesWhatIsNoTime) {
  for (const char* text : {"", "2026-13-01", "2026-02-29", "2026-03-01T24:00:00Z", "2026-03-01T02Z",
                           "2026-03-01T02:00:00Zx", "01/02/2026", "2026-03-01T02:00:00."}) {
    EXPECT_FALSE(parse_time(text)) << text;
  }
}

TEST(Time, AddsCalendarYears) {
  EXPECT_EQ(format_time(add_years(at("2024-02-29T01:00:00Z"), 5)), "2029-02-28T01:00:00Z");
}

TEST(Base64, RoundTripsEveryLength) {
  for (std::size_t size = 0; size < 8; ++size) {
    const Bytes bytes(size, 0);
    EXPECT_EQ(from_base64(to_base64(bytes)), bytes);
    EXPECT_EQ(from_base64(without(to_base64(bytes), "=")), bytes);
  }
  EXPECT_FALSE(from_base64("ab=cd"));
}

TEST(Unicode, SpellsOutWhatCouldDriveATerminal) {
  EXPECT_EQ(printable("章\x1b[2J\n\x7f\xc2\x9b"), "章\\u001b[2J\\u000a\\u007f\\u009b");
  EXPECT_EQ(printable(as_text(hex("e280ae"))), "\\u202e");
}

TEST(Unicode, FallsBackToGbkAndThenToReplacement) {
  EXPECT_EQ(to_utf8_leniently("\xd3\xa1\xd5\xc2"), "印章");
  EXPECT_EQ(to_utf8_leniently("a\xff"), "a\uFFFD");
  EXPECT_FALSE(is_utf8("\xc0\x80"));
  EXPECT_FALSE(is_utf8("\xed\xa0\x80"));
}

TEST(Message, KeepsBracesInFactsAsText) {
  EXPECT_EQ(Message(code::file_unreadable, {{"path", "{reason}"}, {"reason", "gone"}}).text(),
            "Cannot read {reason}: gone.");
}

std::set<std::string_view> placeholders(std::string_view wording) {
  std::set<std::string_view> names;
  for (const std::string_view piece : split(wording, '}')) {
    if (piece.find('{') != std::string_view::npos) names.insert(piece.substr(piece.find('{')));
  }
  return names;
}

TEST(Message, EveryCodeHasBothWordingsWithTheSameFacts) {
  for (const Code code : all_codes()) {
    const std::string_view english = code_wording(code, Language::english);
    const std::string_view chinese = code_wording(code, Language::chinese);
    EXPECT_FALSE(english.empty() || is_printable_ascii(chinese)) << code_name(code);
    EXPECT_EQ(placeholders(english), placeholders(chinese)) << code_name(code);
  }
  EXPECT_EQ(code_name(code::raw_signature), "raw-signature");
}

TEST(ShellWord, SurvivesTheShell) {
  const std::string text = "a b'$(x)\"`y`\\章";
  EXPECT_EQ(Sandbox().must("printf %s " + shell_word(text)), text);
}

TEST(OutputFile, LeavesNothingUntilCommitted) {
  const Sandbox box;
  box.write("old", "before");
  {
    OutputFile file({box.path("old"), Overwrite::allowed});
    file.write(as_bytes("half"));
  }
  EXPECT_EQ(box.must("ls -A; cat old"), "old\nbefore");
}

TEST(OutputFile, DoesNotReplaceAFileThatAppearedMeanwhile) {
  const Sandbox box;
  const auto race = [&] {
    OutputFile file({box.path("new")});
    box.write("new", "theirs");
    file.commit();
  };
  EXPECT_EQ(thrown_code(race), "output-exists");
  EXPECT_EQ(box.must("ls -A; cat new"), "new\ntheirs");
}

TEST(OutputFile, KeepsLinksAndPermissions) {
  const Sandbox box;
  box.must("echo a >real; chmod 640 real; ln -s real link");
  write_file({box.path("link"), Overwrite::allowed}, as_bytes("b"));
  EXPECT_EQ(box.must("readlink link; stat -c %a real; cat real"), "real\n640\nb");
}

}  // namespace
}  // namespace hrss::test
