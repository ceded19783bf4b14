#include "base/text.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

TEST(Demo, EveryPrintedCommandDoesWhatItsTitleSays) {
  const Sandbox box;
  const std::string script = box.must("hrss-seal demo \"演示 '\\$(x)\"");
  int expected = 0;
  int commands = 0;
  for (const std::string_view line : split(script, '\n')) {
    if (line.starts_with('#')) expected = line.ends_with("(exit code 1)") ? 1 : 0;
    if (!line.starts_with("hrss-seal ")) continue;
    const test::Run done = box.run(std::string(line));
    EXPECT_EQ(done.exit_code, expected) << line << done.err;
    EXPECT_THAT(done.out, Not(HasSubstr("warning:"))) << line;
    ++commands;
  }
  EXPECT_EQ(commands, 7);
}

TEST(Demo, KeepsKeysPrivateAndReplacesNothingUnasked) {
  const Sandbox box;
  box.write("d/tampered.txt", "mine");
  EXPECT_EQ(box.run("hrss-seal demo d").error(), "2 output-exists");
  EXPECT_EQ(box.must("ls d"), "tampered.txt\n");
  EXPECT_EQ(box.must("hrss-seal demo d --force >/dev/null; stat -c %a d/*.key"), "600\n600\n");
}

TEST(Demo, OpensslAcceptsItsCertificates) {
  const Sandbox box;
  EXPECT_EQ(box.must("hrss-seal demo . >/dev/null; openssl verify -ignore_critical -vfyopt distid:1234567812345678 "
                     "-CAfile root.pem owner.pem"),
            "owner.pem: OK\n");
}

}  // namespace
}  // namespace hrss::test
