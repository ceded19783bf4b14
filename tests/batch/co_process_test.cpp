#include "base/text.hpp"
#include "batch/archive.hpp"

namespace hrss::test {
namespace {

class CoProcess : public Archive {
 protected:
  /// Sends each name only when the one before has its answer. `between` runs after each.
  [[nodiscard]] test::Run talk(const std::string& arguments, const std::string& names,
                               const std::string& between = ":") const {
    test::Run done = run("coproc hrss-seal " + arguments + " --files-from -\nfor name in " + names + R"sh(; do
      echo $name >&${COPROC[1]} && read -rt 60 answer <&${COPROC[0]} && echo "$answer" || exit 9
      )sh" + between + "\ndone; exec {COPROC[1]}>&-; wait");
    EXPECT_NE(done.exit_code, 9) << arguments << done.out << done.err;
    return done;
  }
};

TEST_F(CoProcess, EachCommandAnswersEachLineAsItArrives) {
  write("a.pdf", sealed_pdf(1));
  must("mkdir in && cp a.pdf seal.esl owner.pem in && zip -q mail.zip a.pdf seal.esl owner.pem");
  for (const auto& [command, file] :
       {std::pair{"verify-sig", "a.pdf"}, {"verify-seal", "seal.esl"}, {"check-cert", "owner.pem"}}) {
    for (const std::string jobs : {" --jobs 1", " --jobs 4"}) {
      const test::Run done = talk(command + jobs, std::string("absent in mail.zip /dev/null/end ") + file);
      EXPECT_EQ(each(done, "/file"), join({"absent in/", " mail.zip!/", " /dev/null/end ", ""}, file));
    }
  }
}

TEST_F(CoProcess, AFileIsVerifiedAsOfItsArrival) {
  const test::Run done =
      talk("verify-sig --jobs 3" + evidence, "a.txt.ses absent a.txt.ses", "[ $name != absent ] || sleep 1.1");
  EXPECT_EQ(each(done, "/verdict"), "valid indeterminate valid");
  EXPECT_LT(done.json("/verified_at", 0), done.json("/verified_at", 2));
}

TEST_F(CoProcess, AStampIsAnsweredOnceItsOutputIsThere) {
  must("mkdir in && zip -q mail.zip a.txt");
  write("in/a.ofd", blank_ofd(1));
  write("b.pdf", blank_pdf(2));
  for (const std::string jobs : {"1", "4"}) {
    must("rm -rf out");
    const test::Run done = talk("stamp --out-dir out --jobs " + jobs + as_owner + evidence, "absent in mail.zip b.pdf",
                                "[ $name != in ] || [ -s out/a.ofd ] || exit 9");
    EXPECT_EQ(each(done, "/output"), "absent out/a.ofd out/mail.zip.ses out/b.pdf");
  }
  EXPECT_EQ(each(talk("stamp --dry-run --seal seal.esl", "b.pdf in"), "/file"), "b.pdf in/a.ofd");
}

TEST_F(CoProcess, OfTwoInputsWithOneOutputTheFirstGetsIt) {
  must("mkdir large small && truncate -s 20M large/a && echo >small/a");
  const std::string stamp = " | hrss-seal stamp --files-from - --out-dir out --jobs 2" + as_owner + evidence;
  const test::Run done = run("ls large/a small/a" + stamp);
  EXPECT_EQ(done.exit_code, 2);
  EXPECT_EQ(each(done, "/error/code"), "absent output-not-ours");
  write("a.pdf", blank_pdf(1));
  write("out/a.pdf", blank_pdf(2));
  const Bytes original = read("out/a.pdf");
  EXPECT_EQ(run("ls a.pdf out/a.pdf" + stamp + "--force").error(), "2 outputs-collide");
  EXPECT_EQ(read("out/a.pdf"), original);
}

}  // namespace
}  // namespace hrss::test
