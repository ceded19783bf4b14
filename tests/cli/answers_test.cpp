#include "der/writer.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class Answers : public Office {
 protected:
  [[nodiscard]] test::Run verify(const std::string& more) const {
    return run("TZ=CST-8 hrss-seal verify-sig --at 2026-06-01 " + more);
  }

  [[nodiscard]] std::string answers(const std::string& more) const {
    const test::Run done = verify(more);
    return done.json("/answers/intact") + ' ' + done.json("/answers/trusted") + ' ' + done.json("/answers/in_force");
  }

  void reissue(const std::string& organization, pki::Extensions extensions = {}) {
    demo::CertificateSpec spec = World::owner_spec();
    spec.subject = name(organization, "signer");
    spec.extensions = std::move(extensions);
    world.reissue_owner(spec);
    save_world();
  }
};

TEST_F(Answers, FollowFromTheSteps) {
  EXPECT_EQ(answers("a.txt.ses" + evidence), "yes yes yes");
  EXPECT_EQ(answers("a.txt.ses"), "yes unknown unknown");
  EXPECT_EQ(answers("a.txt.ses --trust root.pem"), "yes yes unknown");
  EXPECT_EQ(answers("a.txt.ses --trust root.pem --crl root.crl --seal-status optional"), "yes yes waived");
  EXPECT_EQ(answers("a.txt.ses --data seal.png" + evidence), "no yes yes");
  EXPECT_EQ(answers("a.txt.ses --expect-signer maker.pem" + evidence), "yes no yes");
  EXPECT_EQ(answers("seal.png" + evidence), "unknown unknown unknown");
  world.revoke(world.owner, before_signing);
  save_world();
  EXPECT_EQ(answers("a.txt.ses" + evidence), "yes yes no");
  EXPECT_EQ(tool("verify-seal seal.esl").json("/answers"), "absent");
}

TEST_F(Answers, AnUnchangedFileFromAStrangerDoesNotReadAsGenuine) {
  for (const char* format : {"text", "html"}) {
    const std::string page = verify(std::string("a.txt.ses --format ") + format).out;
    EXPECT_THAT(
        page,
        testing::ContainsRegex(
            "does not make it genuine.*Nobody whom you trust.*Next:.*hrss-seal trust add FILE.*Signed data unchanged"));
    EXPECT_THAT(page, HasSubstr("2026-03-01 10:00:00 UTC+08:00"));
    EXPECT_THAT(page, Not(HasSubstr(":00Z")));
  }
  EXPECT_THAT(verify("a.txt.ses --format text --lang zh").out,
              testing::ContainsRegex("内容是否未改动.*下一步.*原文未被改动"));
}

TEST_F(Answers, ABatchNamesEachMissingThingOnce) {
  const std::string summary = verify("a.txt.ses a.txt.ses a.txt.ses --trust root.pem --seal-list seals.esrl").err;
  EXPECT_THAT(summary, testing::ContainsRegex(
                           "Files waiting: 3. Get a current CRL of .*http://crl.example.invalid/root.crl.*--crl FILE"));
  EXPECT_EQ(summary.find("Files waiting"), summary.rfind("Files waiting"));
  EXPECT_THAT(verify("a.txt.ses a.txt.ses").err, HasSubstr("Files waiting: 2. Get the certificate of the CA"));
}

TEST_F(Answers, TheCreditCodeIsFoundWhereCasPutIt) {
  const auto code = [&] { return verify("a.txt.ses").json("/results/0/signer/credit_code"); };
  EXPECT_EQ(code(), owner_code);
  reissue("某单位（" + owner_code + "）");
  EXPECT_EQ(code(), owner_code);
  reissue("某单位", {extension("1.2.156.10260.4.1.4", false, der::text(der::Tag::printable_string, owner_code))});
  EXPECT_EQ(code(), owner_code);
  reissue("12990000MB0000001K某单位");
  EXPECT_EQ(code(), "absent");
}

TEST_F(Answers, TheSignersOrganisationCanBeRequired) {
  EXPECT_EQ(
      verify("a.txt.ses --expect-code 12990000mb0000001j --expect-seal-id " + seal_id + evidence).step("expectations"),
      "passed");
  EXPECT_EQ(verify("a.txt.ses --expect-code 12100000717825712K" + evidence).step("expectations"),
            "failed unexpected-party");
  EXPECT_EQ(verify("a.txt.ses --expect-code 12100000717825712A").error(), "2 bad-option-value");
  EXPECT_EQ(tool("verify-seal seal.esl --expect-code " + owner_code + " --expect-seal-id " + seal_id + evidence)
                .step("expectations"),
            "indeterminate owner-only-listed");
}

TEST_F(Answers, CsvHasARowForEachSignatureAndNoFormula) {
  world.info.name = "=cmd|' /C calc'!A1,\"章\"";
  world.info.version = seal::gbt_version;
  reissue("911100001000000020某单位");
  must("cp a.txt.ses ./-b.ses");
  write("table.csv", verify("--format csv --lang zh" + evidence + "-- a.txt.ses -b.ses").out);
  EXPECT_TRUE(as_text(read("table.csv")).starts_with("\uFEFF文件,"));
  const std::string rows = must(R"(python3 -c 'import csv
for row in csv.reader(open("table.csv", encoding="utf-8-sig", newline="")): print(len(row), *row[:3], *row[6:9], sep="|")' | tail -n +2)");
  const std::string rest = "|911100001000000020\t|'" + world.info.name + "|2026-03-01 10:00:00 UTC+08:00\n";
  EXPECT_EQ(rows, "10|a.txt.ses|有效|是" + rest + "10|'-b.ses|无法判定|未知" + rest);
}

TEST_F(Answers, ABrowserShowsTheWorstFirstAndPrintsItAll) {
  must("mkdir in && cp a.txt* in && cp a.txt.ses in/lonely.ses && cp a.txt.ses in/z.txt.ses && echo changed >in/z.txt");
  write("report.html", verify("in --format html" + evidence).out);
  must(
      "chromium --headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
      "--disable-component-update --disable-sync "
      "--host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile $([ $(id -u) = 0 ] && echo --no-sandbox) "
      "--no-pdf-header-footer --print-to-pdf=report.pdf report.html 2>&1");
  EXPECT_THAT(must("pdftotext -l 1 -layout report.pdf -"),
              testing::ContainsRegex("1 invalid +1 indeterminate +1 valid.*in/z.txt.ses.*in/lonely.ses.*in/a.txt.ses"));
  EXPECT_THAT(must("pdftotext -f 2 -l 2 report.pdf -"), HasSubstr("Content unchanged?"));
}

}  // namespace
}  // namespace hrss::test
