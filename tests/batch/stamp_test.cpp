#include "batch/archive.hpp"
#include "verify/verifier.hpp"

namespace hrss::test {
namespace {

class StampBatch : public Archive {
 protected:
  StampBatch() {
    for (int number = 1; number <= 3; ++number) {
      write("in/" + std::to_string(number) + ".ofd", blank_ofd(number));
      write("in/more/" + std::to_string(number) + ".pdf", blank_pdf(number));
    }
    write("in/notes.txt", "text");
  }

  test::Run stamp(const std::string& what = "in") const {
    return tool("stamp --out-dir out --jobs 3" + as_owner + evidence + what);
  }
  [[nodiscard]] std::string digests() const { return must("find out -type f | sort | xargs md5sum"); }
};

TEST_F(StampBatch, KeepsThePathsBelowAFolderAndTheNameOfAFile) {
  const test::Run done = stamp("in a.txt");
  EXPECT_EQ(done.exit_code, 0) << done.err;
  EXPECT_EQ(each(done, "/output"),
            "out/1.ofd out/2.ofd out/3.ofd out/more/1.pdf out/more/2.pdf out/more/3.pdf out/a.txt.ses");
  EXPECT_THAT(done.err, HasSubstr("Stamped: 7, stamped before: 0, not stamped: 0. Ignored: 1."));
  EXPECT_THAT(run("cp a.txt out; hrss-seal verify-sig out" + evidence).err, HasSubstr("Files: 7. Valid: 7"));
}

TEST_F(StampBatch, ASecondRunStampsOnlyWhatIsMissing) {
  stamp("in a.txt");
  must("rm out/2.ofd out/more/3.pdf");
  must("find out -type f | xargs md5sum >sums");
  const test::Run done = stamp("in a.txt");
  EXPECT_EQ(done.exit_code, 0) << done.err;
  EXPECT_THAT(done.err, HasSubstr("Stamped: 2, stamped before: 5"));
  EXPECT_EQ(done.json("/notices/0/code") + ' ' + done.json("/results/0/stamps/0/page"), "already-stamped 1");
  must("md5sum -c sums; rm out/a.txt.ses");
  EXPECT_EQ(each(tool("verify-sig out" + evidence), "/results/1"), "absent absent absent absent absent absent");
}

TEST_F(StampBatch, AnOutputOfAnotherOriginalOrSealIsNeitherTrustedNorReplaced) {
  stamp("in a.txt");
  write("in/1.ofd", blank_ofd(9));
  write("in/more/1.pdf", blank_pdf(9));
  write("a.txt", "changed");
  must("cp in/2.ofd out; truncate -s -9 out/3.ofd; echo more >>out/more/2.pdf");
  world.info.id = owner_code + "002";
  write("out/more/3.pdf", sealed_pdf(3));
  const std::string before = digests();
  const test::Run done = stamp("in a.txt");
  EXPECT_THAT(done.err, HasSubstr("7  output-not-ours"));
  EXPECT_EQ(done.exit_code, 2);
  EXPECT_EQ(digests(), before);
  EXPECT_THAT(stamp("in a.txt --force").err, HasSubstr("Stamped: 7"));
}

TEST_F(StampBatch, AnOutputThatWasPlacedOrLockedOtherwiseIsNotTakenAsDone) {
  stamp("in --position 30,40");
  EXPECT_THAT(stamp("in --position 30,40").err, HasSubstr("stamped before: 6"));
  for (const std::string other : {"--position 30,41", "--position 30,40 --lock", "--invisible"})
    EXPECT_THAT(stamp("in " + other).err, HasSubstr("6  output-not-ours")) << other;
}

TEST_F(StampBatch, ARefusedFileDoesNotStopTheRest) {
  write("in/0.ofd", "no package");
  const test::Run done = stamp();
  EXPECT_EQ(done.exit_code, 1);
  EXPECT_EQ(each(done, "/verdict"), "invalid valid valid valid valid valid valid");
  EXPECT_FALSE(has("out/0.ofd"));
}

TEST_F(StampBatch, ARevokedSealStampsNothing) {
  world.set_seal_list({{seal_id, before_signing}}, world.maker);
  save_world();
  EXPECT_THAT(stamp().err, HasSubstr("6  seal-status: seal-revoked"));
  EXPECT_FALSE(has("out"));
}

TEST_F(StampBatch, NoOutputTakesThePlaceOfAnInputOrOfAnotherOutput) {
  must("cp in/1.ofd .");
  EXPECT_EQ(stamp("in 1.ofd").error(), "2 outputs-collide");
  EXPECT_FALSE(has("out"));
  const std::string command = "stamp in" + as_owner + evidence;
  EXPECT_THAT(tool(command + "--out-dir in --force").err, HasSubstr("6  output-is-input"));
  EXPECT_EQ(tool(command).error(), "2 batch-needs-folder");
  EXPECT_EQ(stamp("in -o x").error(), "2 options-exclude");
  must("mkdir in/in; cp in/2.ofd in/in/1.ofd");
  EXPECT_THAT(tool(command + "--out-dir . --force").err, HasSubstr("1  output-is-input"));
  must("rm -r in/in; hrss-seal " + command + "--out-dir in/out");
  EXPECT_THAT(tool(command + "--out-dir in/out").err, HasSubstr("Files: 6. Stamped: 0, stamped before: 6"));
}

TEST_F(StampBatch, DetachedSignaturesCanGoBesideTheirOriginals) {
  const std::string command = "stamp in --detached --out-dir in" + as_owner + evidence;
  EXPECT_THAT(tool(command).err, HasSubstr("Stamped: 7,"));
  EXPECT_THAT(tool(command).err, HasSubstr("Stamped: 0, stamped before: 7"));
  EXPECT_THAT(tool("verify-sig in" + evidence).err, HasSubstr("Files: 7. Valid: 7"));
}

TEST_F(StampBatch, TheKeyIsOpenedOnceAndNotTriedAgainAfterItFailed) {
  const std::string command = "stamp in --out-dir out --seal seal.esl --cert owner.pem" + evidence;
  EXPECT_EQ(tool(command + "--key <(cat owner.key)").exit_code, 0);
  write("sign", "#!/bin/sh\necho >>tries\nexit 1\n");
  must("chmod +x sign");
  EXPECT_NE(tool(command + "--force --jobs 4 --sign-command ./sign").exit_code, 0);
  EXPECT_EQ(must("wc -l <tries"), "1\n");
}

TEST_F(StampBatch, ALongRunAsksForShortLivedAnswersAgain) {
  write("ask", "#!/bin/sh\ncat >>'" + path("questions") + "'\n");
  must("chmod +x ask");
  verify::Verifier verifier({.anchors = {path("root.pem")}, .at = verified_at, .status_command = path("ask")});
  const seal::Parsed<seal::SealPtr> parsed{seal()};
  std::string asked;
  for (const int minutes : {0, 3, 4, 7, 9}) {
    verifier.set_now(verified_at + std::chrono::minutes(minutes));
    verifier.judge({[&](const seal::Context& context) { return seal::verify_seal(parsed, context); }});
    asked += must("wc -l <questions").front();
  }
  EXPECT_EQ(asked, "11223");
}

}  // namespace
}  // namespace hrss::test
