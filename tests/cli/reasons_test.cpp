#include "support/ofd_files.hpp"
#include "support/office.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

using Reasons = Office;

TEST_F(Reasons, UnprotectedContentOutranksMissingTrust) {
  Files files = full_document();
  sign_as_vendor(files, world, {.left_out = {"Doc_0/Pages/B.xml"}});
  write("a.ofd", zip_files(files));
  EXPECT_THAT(tool("verify-sig a.ofd a.ofd").err, HasSubstr("2  coverage: entry-unprotected"));
  EXPECT_THAT(tool("verify-sig a.ofd --format junit").out, HasSubstr("message=\"coverage: entry-unprotected\""));
}

TEST_F(Reasons, AChangeOutranksARevocationAndFirstFailureStays) {
  world.revoke(world.owner, before_signing);
  save_world();
  write("a.txt", "changed");
  const test::Run done = tool("verify-sig a.txt.ses a.txt.ses" + evidence);
  EXPECT_THAT(done.err, HasSubstr("2  data-hash: data-changed"));
  EXPECT_EQ(done.json("/results/0/first_failure"), "signer-revocation");
}

TEST_F(Reasons, EveryFormatMarksNamesThatNobodyVouchedFor) {
  for (const char* format : {"text", "html"}) {
    const std::string command = "hrss-seal verify-sig a.txt.ses --format " + std::string(format);
    EXPECT_EQ(run(command + " | grep -o 'as the file says' | wc -l").out, "4\n") << format;
    EXPECT_THAT(run(command + evidence).out, Not(HasSubstr("as the file says"))) << format;
  }
  for (const std::string party : {"signer", "maker", "seal"}) {
    EXPECT_EQ(tool("verify-sig a.txt.ses").json("/results/0/" + party + "/vouched_for"), "false");
    EXPECT_EQ(tool("verify-sig a.txt.ses" + evidence).json("/results/0/" + party + "/vouched_for"), "true");
  }
}

TEST_F(Reasons, AnUnsignedPdfMayBeADigitalInvoice) {
  write("a.pdf", pdf_of(two_pages()));
  const test::Run done = tool("verify-sig a.pdf");
  EXPECT_EQ(done.step("format"), "failed not-signed");
  EXPECT_THAT(done.json("/results/0/steps/0/message"), HasSubstr("数电票"));
}

}  // namespace
}  // namespace hrss::test
