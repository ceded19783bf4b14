#include "support/office.hpp"

namespace hrss::test {
namespace {

class StatusCommand : public Office {
 protected:
  [[nodiscard]] test::Run ask(const std::string& script, const std::string& more = "") const {
    write("ask $(x)", "#!/bin/sh\ncat >>questions\n" + script + '\n');
    must("chmod +x ask*");
    return tool("verify-sig a.txt.ses --trust root.pem --crl root.crl --timeout 2 --status-command './ask $(x)' " +
                more);
  }

  static std::string says(const std::string& fields) {
    return R"(echo '{"seal_id": ")" + seal_id + "\", " + fields + "}'";
  }
};

TEST_F(StatusCommand, IsAskedOnceAboutEachSeal) {
  EXPECT_EQ(ask(says(R"("status": "good")"), "a.txt.ses").exit_code, 0);
  EXPECT_EQ(must("wc -l <questions"), "1\n");
  EXPECT_EQ(run("cat questions").json("/seal_id"), seal_id);
  EXPECT_EQ(run("cat questions").json("/maker/serial"), to_hex(world.maker.certificate->serial));
}

TEST_F(StatusCommand, WorksUnderAParentThatIgnoresItsChildren) {
  EXPECT_EQ(ask(says(R"("status": "good")")).exit_code, 0);
  EXPECT_EQ(run("env --ignore-signal=CHLD hrss-seal verify-sig a.txt.ses --trust root.pem --crl root.crl "
                "--status-command ./ask*")
                .exit_code,
            0);
}

TEST_F(StatusCommand, ARevocationCountsFromItsTimeAndOverACleanList) {
  const std::string list = "--seal-list seals.esrl";
  EXPECT_EQ(ask(says(R"("status": "revoked", "revoked_at": "2026-02-01T00:00:00Z")"), list).step("seal-status"),
            "failed seal-revoked");
  EXPECT_EQ(ask(says(R"("status": "revoked")"), list).step("seal-status"), "failed seal-revoked");
  EXPECT_EQ(
      ask(says(R"("status": "revoked", "revoked_at": "2026-04-01T00:00:00Z")")).json("/results/0/warnings/0/code"),
      "seal-revoked-later");
}

TEST_F(StatusCommand, OnlyAClearAnswerCounts) {
  world.info.version = 4;
  save_world();
  const std::string unclear = "status-answer-unclear";
  const std::vector<std::pair<std::string, std::string>> answers{
      {"true", unclear},
      {"echo good", unclear},
      {R"(echo '{"status": "good"}')", unclear},
      {says(R"("status": "unknown")"), unclear},
      {says(R"("status": "revoked", "status": "good")"), unclear},
      {says(R"("status": "good", "revoked_at": "2026-02-01")"), unclear},
      {says(R"("status": "good")") + "; exit 7", "program-failed"},
      {"sleep 60", "program-timed-out"},
      {"yes", "program-too-wordy"}};
  for (const auto& [script, code] : answers) {
    const test::Run done = ask(script);
    EXPECT_EQ(done.exit_code, 3) << script;
    EXPECT_EQ(done.json("/results/0/steps/4/causes/0/code"), code) << script;
  }
}

TEST_F(StatusCommand, IsNotAskedAboutAStrangersSeal) {
  world.maker = demo::issue(World::maker_spec(), nullptr);
  save_world();
  EXPECT_EQ(ask(says(R"("status": "good")")).step("seal-status"), "indeterminate seal-status-unknown");
  EXPECT_FALSE(has("questions"));
}

TEST_F(StatusCommand, OneThatCannotStartIsAnError) {
  EXPECT_EQ(tool("verify-seal seal.esl --status-command 'echo good'" + evidence).error(), "2 program-not-started");
}

}  // namespace
}  // namespace hrss::test
