#include "base/text.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class Formats : public Office {
 protected:
  Formats() { must("cp a.txt.ses b.txt.ses; echo changed >b.txt; cp a.txt.ses lonely.ses"); }

  [[nodiscard]] test::Run verify(const std::string& more) const {
    return tool("verify-sig --at 2026-06-01" + evidence + more);
  }
  [[nodiscard]] std::string xpath(const std::string& query) const {
    return std::string(trim(must("xmllint --xpath " + shell_word(query) + " report")));
  }
};

TEST_F(Formats, HtmlLeadsWithTheVerdictAndHasTheEvidence) {
  const std::string page = verify("a.txt.ses --format html").out;
  EXPECT_THAT(page, HasSubstr("<h1 class=\"valid\">valid <span>a.txt.ses</span></h1>"));
  for (const std::string& part :
       {"data:image/png;base64," + to_base64(read("seal.png")), std::string("2026-03-01 02:00:00 UTC"),
        std::string("HRSS signature 8 b)"), to_hex(crypto::sm3(read("a.txt.ses"))),
        to_hex(crypto::sm3(world.root.certificate->der)), std::string("seals.esrl")}) {
    EXPECT_THAT(page, HasSubstr(part));
  }
  EXPECT_THAT(page, Not(HasSubstr("<figcaption")));
}

TEST_F(Formats, HtmlForManyFilesOpensWithASummaryAndMarksAnInvalidSealsPicture) {
  const test::Run done = verify("a.txt.ses b.txt.ses --format html");
  EXPECT_EQ(done.exit_code, 1);
  EXPECT_THAT(done.out, testing::ContainsRegex(
                            "<header><h1 class=\"invalid\">.*href=\"#file-2\">b.txt.ses.*href=\"#file-1\".*<section"));
  EXPECT_THAT(done.out, HasSubstr("<figcaption>invalid</figcaption>"));
  EXPECT_THAT(done.out, HasSubstr("<p class=\"failed\"><b>Signed data unchanged</b>"));
}

TEST_F(Formats, JunitHasACaseForEachFile) {
  EXPECT_EQ(verify("a.txt.ses b.txt.ses lonely.ses absent --format junit >report").exit_code, 2);
  EXPECT_EQ(xpath("concat(//testsuite/@tests, //testsuite/@failures, //testsuite/@errors, count(//testcase[1]/*))"),
            "4210");
  EXPECT_EQ(xpath("string(//testcase[2]/failure/@message)"), "data-hash: data-changed");
  EXPECT_EQ(xpath("string(//testcase[3]/failure/@type)"), "indeterminate");
}

TEST_F(Formats, NamesFromFilesStayText) {
  const std::string markup = "\"><script>'&\x01\xef\xbf\xbf";
  world.info.name = markup;
  world.info.header_id = markup;
  write("<img src=x>.ses", world.signature_der());
  const std::string page = verify("'<img src=x>.ses' --format html").out;
  EXPECT_THAT(page,
              testing::AllOf(Not(HasSubstr("<script")), Not(HasSubstr("<img src=x")), HasSubstr("&#60;script&#62;")));
  EXPECT_EQ(verify("'<img src=x>.ses' --format junit >report").exit_code, 1);
  EXPECT_EQ(xpath("string(//testcase/@name)"), "<img src=x>.ses");
}

TEST_F(Formats, TheLanguageChangesMessagesAndNoCode) {
  const test::Run chinese = verify("b.txt.ses --lang zh");
  EXPECT_EQ(chinese.step("data-hash") + chinese.json("/verdict"), "failed data-changedinvalid");
  EXPECT_FALSE(is_printable_ascii(chinese.json("/results/0/steps/11/message")));
  const std::string text = " hrss-seal verify-sig b.txt.ses --format text";
  EXPECT_THAT(run("env LC_ALL= LANG=zh_CN.UTF-8" + text).out, testing::StartsWith("b.txt.ses: 无效"));
  EXPECT_THAT(run("env LC_ALL=zh_CN.UTF-8" + text + " --lang=en").out, testing::StartsWith("b.txt.ses: invalid"));
  EXPECT_THAT(verify("a.txt.ses --format html --lang zh").out, HasSubstr("<html lang=\"zh-CN\">"));
  EXPECT_EQ(verify("a.txt.ses --lang fr").error(), "2 bad-option-value");
}

TEST_F(Formats, NoEnglishSentenceIsLeftInTheChineseHelp) {
  for (const std::string command : {"", "make-seal", "stamp", "verify-seal", "verify-sig", "dump", "check-cert",
                                    "revoke-seal", "list-keys", "demo"}) {
    const std::string english = must("hrss-seal " + command + " --help");
    const std::string chinese = must("hrss-seal " + command + " --help --lang zh");
    for (const std::string_view line : split(std::string_view(english).substr(0, english.find("Examples:")), '\n')) {
      const bool is_only_an_option = line.starts_with("  -") && line.find("  ", 2) == std::string_view::npos;
      if (trim(line).empty() || is_only_an_option) continue;
      EXPECT_THAT(chinese, Not(HasSubstr(std::string(line) + '\n'))) << command;
    }
  }
}

}  // namespace
}  // namespace hrss::test
