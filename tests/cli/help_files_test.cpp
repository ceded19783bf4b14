// What apps/help-files writes: the manual pages, the completion and the page of codes.
#include <filesystem>

#include "base/text.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class HelpFiles : public testing::Test, public Sandbox {
 protected:
  HelpFiles() {
    must("ln -s " + shell_word((std::filesystem::path(program_path()).parent_path() / "share").native()) + " share");
  }

  [[nodiscard]] std::vector<std::string> lines_of(const std::string& command) const {
    const std::string output = must(command);
    const auto lines = split(trim(output), '\n');
    return {lines.begin(), lines.end()};
  }

  /// As the program's help lists them, after "" for the program itself.
  [[nodiscard]] std::vector<std::string> commands() const {
    std::vector<std::string> names =
        lines_of(R"(hrss-seal --help | sed -n '/^Subcommands/,/^$/s/^  \([a-z-]\+\).*/\1/p')");
    EXPECT_THAT(names, testing::Contains("verify-sig"));
    names.insert(names.begin(), "");
    return names;
  }

  /// Those of the parser, sorted.
  [[nodiscard]] std::string options_of(const std::string& command) const {
    return must("hrss-seal " + command + R"( --help | grep -oE '^  -[a-z,-]+' | tr -d ' ' | tr , '\n' | sort)");
  }

  /// What Tab offers after these words, sorted; or what it leaves to Readline.
  [[nodiscard]] std::string offers(const std::string& words) const {
    return must(
        "set +e; . share/bash-completion/completions/hrss-seal; compopt() { echo \"Readline: $2\"; }\n"
        "COMP_WORDS=(hrss-seal " +
        words +
        "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _hrss_seal hrss-seal \"${COMP_WORDS[-1]#=}\"\n"
        "for each in \"${COMPREPLY[@]}\"; do printf '%s\\n' \"$each\"; done | sort");
  }

  static std::string page_of(const std::string& command, const std::string& language) {
    return "share/man/" + language + "/man1/hrss-seal" + (command.empty() ? "" : '-' + command) + ".1";
  }
};

TEST_F(HelpFiles, EachPageRendersCleanlyWithTheParsersOptions) {
  for (const std::string& command : commands()) {
    for (const std::string language : {".", "zh_CN"}) {
      const std::string page = page_of(command, language);
      const test::Run shown = run("MANWIDTH=80 man --warnings -l " + page + " >shown");
      EXPECT_EQ(std::to_string(shown.exit_code) + shown.err, "0") << page;
      EXPECT_EQ(
          must(R"(sed -n '/^\(OPTIONS\|选项\)/,/^\(EXIT\|退出\)/p' shown | grep -oP '^ {7}\K-[a-z-]+(, -[a-z-]+)*' |)"
               R"(sed 's/, /\n/g' | sort)"),
          options_of(command))
          << page;
    }
  }
}

TEST_F(HelpFiles, NoEnglishSentenceIsLeftInTheChinesePages) {
  const auto sentences_in = [&](const std::string& language) {
    return run(R"(sed '/^\.EX/,/^\.EE/d' share/man/)" + language + "/man1/* | grep -E '([a-z]+ ){3}[a-z]|^[ -~]+。'")
        .out;
  };
  EXPECT_NE(sentences_in("."), "");
  EXPECT_EQ(sentences_in("zh_CN"), "") << "Add these to apps/hrss-seal/help_zh.def.";
}

TEST_F(HelpFiles, CompletionKnowsTheParsersOptions) {
  for (const std::string& command : commands()) EXPECT_EQ(offers(command + " -"), options_of(command)) << command;
}

TEST_F(HelpFiles, CompletionOffersWhatFitsThePlace) {
  EXPECT_EQ(offers("verify-"), "verify-seal\nverify-sig\n");
  EXPECT_EQ(offers("--lang zh verify-si"), "verify-sig\n");
  EXPECT_EQ(offers("verify-sig --format j"), "json\njunit\n");
  EXPECT_EQ(offers("verify-sig --format = h"), "html\n");
  EXPECT_EQ(offers("verify-sig --format ="), "csv\nhtml\njson\njunit\ntext\n");
  EXPECT_EQ(offers("verify-sig --at ''"), "");
  EXPECT_EQ(offers("verify-sig --strict ''"), "Readline: default\n");
  EXPECT_EQ(offers("verify-sig --trust ro"), "Readline: default\n");
  EXPECT_EQ(offers("verify-sig -- -"), "Readline: default\n");
  EXPECT_EQ(offers("trust --store here ''"), "add\nlist\nremove\nupdate\n");
  EXPECT_EQ(offers("trust add ''"), "Readline: default\n");
  EXPECT_EQ(offers("demo ''"), "Readline: dirnames\n");
  EXPECT_EQ(offers("stamp --pass-env LC_AL"), "LC_ALL\n");
}

TEST_F(HelpFiles, ThePageOfCodesIsCurrentAndWhole) {
  const std::string page = shell_word(source_folder() + "/man/codes.md");
  const test::Run compared = run("diff " + page + " share/codes.md");
  EXPECT_EQ(compared.exit_code, 0) << compared.out << "Run scripts/update-codes.";
  EXPECT_EQ(lines_of(R"(sed -n 's/^| `\([^`]*\)` | .\+ | .\+ |$/\1/p' share/codes.md | sort)"),
            lines_of("cat " + shell_word(source_folder()) +
                     R"(/lib/messages/*.hpp | sed -n 's/^extern const Code \(.*\);/\1/p' | tr _ - | sort)"));
}

}  // namespace
}  // namespace hrss::test
