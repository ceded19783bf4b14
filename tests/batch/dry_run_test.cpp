#include "batch/archive.hpp"

namespace hrss::test {
namespace {

class DryRun : public Archive {
 protected:
  DryRun() {
    must("mkdir in");
    for (const int number : {1, 2, 3}) write("in/" + std::to_string(number) + ".ofd", blank_ofd(number));
  }
};

TEST_F(DryRun, TellsWhereTheSealWouldGoWithoutKeyOrTrustAndWritesNothing) {
  write("in/4.pdf", blank_pdf(4));
  const std::string before = must("find . | sort");
  const test::Run tried = tool("stamp in --seal seal.esl --dry-run --position 30,40 --out-dir out");
  EXPECT_EQ(tried.exit_code, 0) << tried.err;
  EXPECT_EQ(each(tried, "/dry_run") + ' ' + tried.json("/output") + ' ' + tried.step("maker-cert"),
            "true true true true absent skipped dry-run");
  EXPECT_EQ(must("find . | sort"), before);
  EXPECT_EQ(each(tried, "/results/0/stamps"),
            each(tool("stamp in --position 30,40 --out-dir out" + as_owner + evidence), "/results/0/stamps"));
  EXPECT_EQ(tool("stamp in/1.ofd --seal seal.esl --dry-run --page 2").step("format"), "failed no-such-page");
}

TEST_F(DryRun, ACauseThatIsTheSameForEveryFileIsSaidOnce) {
  const auto times = [&](const std::string& options, const std::string& words) {
    return must("hrss-seal stamp in --out-dir out --format text" + as_owner + options + " | grep -c " + words +
                " || true");
  };
  EXPECT_EQ(times("", "'No trust anchor.*99000000000002'"), "1\n");
  EXPECT_EQ(times(evidence + "--page 9", "'same as for in/1.ofd'"), "2\n");
  EXPECT_THAT(tool("stamp in --out-dir out --page 9" + as_owner + evidence).err,
              HasSubstr("has the same cause. For the first, in/1.ofd"));
  const std::string errors = tool("stamp in --out-dir out --range 0+1" + as_owner + evidence).err;
  EXPECT_EQ(errors.find("[options-for-detached]"), errors.rfind("[options-for-detached]"));
}

TEST_F(DryRun, ASecondSealInEitherFormatGoesBesideTheFirst) {
  write("in/4.pdf", blank_pdf(4));
  const test::Run once = tool("stamp in --out-dir once" + as_owner + evidence);
  const test::Run twice = tool("stamp once --out-dir twice" + as_owner + evidence);
  for (const std::size_t line : {0U, 3U}) {
    const double moved =
        std::stod(once.json("/results/0/stamps/0/x", line)) - std::stod(twice.json("/results/0/stamps/0/x", line));
    EXPECT_NEAR(moved, static_cast<double>(world.info.picture.width_mm) + 3, 0.01);
  }
  EXPECT_EQ(tool("verify-sig twice --strict" + evidence).exit_code, 0);
}

}  // namespace
}  // namespace hrss::test
