#include "base/text.hpp"
#include "seal/encode.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class Verify : public Office {
 protected:
  [[nodiscard]] test::Run verify(const std::string& files) const {
    return tool("verify-sig --at 2026-06-01T00:00:00Z" + evidence + files);
  }
};

TEST_F(Verify, ReportsWhoSignedAndWhen) {
  const test::Run done = verify("a.txt.ses");
  EXPECT_EQ(done.exit_code, 0);
  EXPECT_EQ(done.json("/schema") + ' ' + done.json("/command") + ' ' + done.json("/verdict"),
            "hrss-seal/report/1 verify-sig valid");
  EXPECT_EQ(done.json("/verified_at"), "2026-06-01T00:00:00Z");
  EXPECT_EQ(done.json("/results/0/signed_at"), "2026-03-01T02:00:00Z");
  EXPECT_EQ(done.json("/results/0/first_failure"), "null");
  EXPECT_EQ(done.json("/results/0/signer/subject"), "C=CN, O=12990000MB0000001J测试单位, CN=99000000000002");
  EXPECT_EQ(done.json("/results/0/steps/1/clause"), "HRSS signature 8 b)");
}

TEST_F(Verify, ManyFilesGiveOneLineEachAndTheWorstExitCode) {
  must("cp a.txt.ses lonely.ses; cp a.txt.ses changed.ses; echo x >changed");
  EXPECT_EQ(verify("a.txt.ses lonely.ses").exit_code, 3);
  EXPECT_EQ(verify("changed.ses lonely.ses a.txt.ses").exit_code, 1);
  const test::Run done = verify("absent.ses changed.ses a.txt.ses --quiet");
  EXPECT_EQ(done.error(), "2 file-unreadable");
  EXPECT_EQ(done.json("/error/code", 0), "file-unreadable");
  EXPECT_EQ(done.json("/results/0/first_failure", 1), "data-hash");
  EXPECT_EQ(done.json("/verdict", 2), "valid");
  EXPECT_EQ(verify("lonely.ses").step("data-hash"), "indeterminate original-missing");
  EXPECT_EQ(verify("lonely.ses --data a.txt").exit_code, 0);
  EXPECT_EQ(verify("a.txt.ses --data absent").exit_code, 2);
  EXPECT_EQ(verify("a.txt.ses lonely.ses --data -").error(), "2 pipe-read-twice");
}

TEST_F(Verify, WhatIsNoSignatureIsInvalid) {
  must(": >empty; head -c 500 a.txt.ses >cut; truncate -s 33M huge");
  const std::vector<std::pair<std::string, std::string>> files{
      {"empty", "file-empty"},         {"cut", "truncated"},    {"huge", "limit-file-size"}, {"seal.esl", "is-a-seal"},
      {"root.pem", "is-another-kind"}, {"seal.png", "not-asn1"}};
  for (const auto& [file, code] : files) {
    const test::Run done = verify(file);
    EXPECT_EQ(done.exit_code, 1) << file;
    EXPECT_EQ(done.step("format"), "failed " + code);
    EXPECT_EQ(done.step("signature"), "skipped not-parsed");
  }
  EXPECT_EQ(tool("verify-seal a.txt.ses").step("format"), "failed is-a-signature");
}

TEST_F(Verify, EverySealOfABundleGetsAResult) {
  const std::string good = der::to_pem("SEAL", world.seal_der());
  world.info.header_id = "XX";
  write("two.pem", good + der::to_pem("SEAL", world.seal_der()));
  const test::Run done = tool("verify-seal two.pem" + evidence);
  EXPECT_EQ(done.json("/results/0/verdict") + ' ' + done.json("/results/1/verdict") + ' ' + done.json("/verdict"),
            "valid invalid invalid");
}

TEST_F(Verify, TextFormsGiveTheSameReport) {
  const std::string expected = verify("a.txt.ses").out;
  must(
      "for f in a.txt.ses root.crl seals.esrl; do base64 $f | sed 's/$/\\r/' | iconv -t UTF-16 >t; mv t $f; done;"
      "openssl x509 -in root.pem -outform DER | od -An -v -tx1 >t; mv t root.pem");
  EXPECT_EQ(verify("a.txt.ses").out, expected);
}

TEST_F(Verify, FoldersAreSiftedByContent) {
  must("mkdir 证据; cp root.pem root.crl seals.esrl a.txt 证据; head -c 200 root.crl >证据/cut.crl");
  const test::Run done = tool("verify-sig a.txt.ses --trust 证据 --crl 证据 --seal-list 证据");
  EXPECT_EQ(done.error(), "0 input-passed-over");
  EXPECT_EQ(tool("verify-sig a.txt.ses --trust root.crl").error(), "2 input-wrong-kind");
  EXPECT_EQ(tool("verify-sig a.txt.ses --crl 证据/cut.crl").error(), "2 input-damaged");
}

TEST_F(Verify, DamagedEvidenceIsNeverDroppedSilently) {
  Bytes bundle = read("seals.esrl");
  Bytes damaged = bundle;
  damaged[4] = 0x31;
  append(bundle, damaged);
  write("lists/bundle", bundle);
  EXPECT_EQ(verify("a.txt.ses --seal-list lists/bundle").error(), "2 input-damaged");
  EXPECT_EQ(verify("a.txt.ses --seal-list lists").json("/notices/0/code"), "input-passed-over");
}

TEST_F(Verify, TakesCertificatesFromPkcs7) {
  must("openssl crl2pkcs7 -nocrl -certfile root.pem -out chain.p7b");
  EXPECT_EQ(tool("verify-sig a.txt.ses --trust chain.p7b --crl root.crl --seal-list seals.esrl").exit_code, 0);
}

TEST_F(Verify, RangesMayOverlapOnlyAFewTimes) {
  world.to_sign.property_info = "scope=1+2,0+2";
  world.to_sign.data_hash = crypto::sm3(as_bytes("heth"));
  write("a.txt.ses", world.signature_der());
  EXPECT_EQ(verify("a.txt.ses").step("data-hash"), "passed");
  world.to_sign.property_info = "scope=0+9,1+9,2+9,3+9,4+1";
  write("a.txt.ses", world.signature_der());
  EXPECT_EQ(verify("a.txt.ses").step("data-hash"), "failed limit-scope-overlap");
}

TEST_F(Verify, OtherPropertyInfoMeansTheWholeFileAndAnEmptyScopeProvesNothing) {
  for (const std::string property : {"/Doc_0/Signs/Sign_0/Signature.xml", "scope=0+", "scope=all;a=b", ""}) {
    world.to_sign.property_info = property;
    write("a.txt.ses", world.signature_der());
    EXPECT_EQ(verify("a.txt.ses").exit_code, 0) << property;
  }
  world.to_sign.property_info = "scope=0+0";
  world.data.clear();
  write("a.txt.ses", world.signature_der());
  EXPECT_EQ(verify("a.txt.ses").step("data-hash"), "indeterminate scope-empty");
}

TEST_F(Verify, NamesTheEmptySm2Id) {
  write("body", world.to_sign_der());
  must("openssl dgst -sm3 -sign owner.key -sigopt distid: -out value body");
  write("a.txt.ses", seal::assemble(read("body"), *world.owner.certificate, read("value")));
  EXPECT_EQ(verify("a.txt.ses").step("signature"), "failed empty-sm2-id");
}

TEST_F(Verify, TextLeadsWithTheVerdictAndSignerAndHasColourOnlyOnATerminal) {
  const std::string text = verify("a.txt.ses --format text").out;
  EXPECT_THAT(text, testing::ContainsRegex("^a.txt.ses: valid\n  Content unchanged.*Signed by 99000000000002"));
  EXPECT_THAT(text, HasSubstr("2026-03-01 02:00:00 UTC"));
  EXPECT_THAT(text, Not(HasSubstr("\x1b")));
  const std::string on_terminal =
      "script -qc " + shell_word("hrss-seal verify-sig a.txt.ses --format text" + evidence) + " /dev/null";
  EXPECT_THAT(must("unset NO_COLOR; TERM=xterm " + on_terminal), HasSubstr("\x1b[32mvalid"));
  EXPECT_THAT(must("NO_COLOR=1 " + on_terminal), Not(HasSubstr("\x1b")));
}

TEST_F(Verify, ControlCharactersNeverReachTheOutput) {
  world.info.name = "a\x1b[2J\n\xc2\x9b\x7f";
  write("bad\x1b.ses", world.signature_der());
  for (const std::string command :
       {"verify-sig", "verify-sig --format text", "dump", "dump --format json", "verify-sig --trust"}) {
    const test::Run done = tool(command + " bad*.ses bad*.ses" +
                                (command.starts_with("dump") ? "; hrss-seal " + command + " bad*.ses" : ""));
    EXPECT_EQ((done.out + done.err).find_first_of("\x1b\x7f"), std::string::npos) << command;
    EXPECT_THAT(done.out + done.err, Not(HasSubstr("\xc2\x9b"))) << command;
    EXPECT_THAT(done.out + done.err, HasSubstr("\\u001b")) << command;
  }
  EXPECT_EQ(tool("verify-sig bad*.ses").json("/results/0/seal/name"), world.info.name);
}

TEST_F(Verify, UsageErrorsAndLostReportsExitWithTwo) {
  EXPECT_EQ(tool("").error(), "2 command-missing");
  EXPECT_EQ(tool("verify-sig").error(), "2 usage");
  EXPECT_EQ(verify("a.txt.ses --revocation maybe").error(), "2 usage");
  EXPECT_EQ(verify("a.txt.ses --expect-seal-id " + seal_id).error(), "2 seal-id-alone");
  EXPECT_EQ(verify("a.txt.ses >/dev/full").error(), "2 stdout-unwritable");
}

TEST_F(Verify, EveryHelpEndsInExamples) {
  for (const std::string command : {"", "make-seal", "stamp", "verify-seal", "verify-sig", "dump", "check-cert",
                                    "revoke-seal", "list-keys", "demo"}) {
    EXPECT_THAT(must("hrss-seal " + command + " --help"), HasSubstr("Examples:\n  hrss-seal " + command));
  }
}

}  // namespace
}  // namespace hrss::test
