#include "base/folder_walk.hpp"
#include "base/input_file.hpp"
#include "base/text.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

/// The page's blocks of shell, one command each with its continuation lines.
std::vector<std::string> commands_in(const std::string& page) {
  std::vector<std::string> commands;
  bool in_block = false;
  const Bytes text = read_file(page, limits::object_bytes);
  for (const std::string_view line : split(as_text(text), '\n')) {
    if (line.starts_with("```")) {
      in_block = line == "```sh";
    } else if (in_block && !line.starts_with("scripts/")) {
      if (commands.empty() || !commands.back().ends_with("\\\n")) commands.emplace_back();
      commands.back().append(line).append("\n");
    }
  }
  return commands;
}

/// An example may say it in a comment.
int expected_exit_code(const std::string& command) {
  if (command.ends_with(" 3\n") && command.find(" # ") != std::string::npos) return 3;
  return command.find("tampered") != std::string::npos ? 1 : 0;
}

TEST(Manual, EveryExampleRunsOnTheDemosFiles) {
  std::vector<std::string> pages = files_in(source_folder() + "/man");
  pages.push_back(source_folder() + "/README.md");
  std::size_t count = 0;
  for (const std::string& page : pages) {
    const std::vector<std::string> commands = page.ends_with(".md") ? commands_in(page) : std::vector<std::string>{};
    if (commands.empty()) continue;
    const Sandbox box;
    box.must("hrss-seal demo .");
    for (const std::string& command : commands) {
      const test::Run done = box.run(command);
      EXPECT_EQ(done.exit_code, expected_exit_code(command)) << page << '\n' << command << done.err;
    }
    count += commands.size();
  }
  EXPECT_GE(count, 20U);
}

}  // namespace
}  // namespace hrss::test
