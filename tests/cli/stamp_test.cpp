#include "seal/signature.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class Stamp : public Office {
 protected:
  Stamp() { write("文件 1.txt", "0123456789"); }

  [[nodiscard]] test::Run stamp(const std::string& more = "") const {
    return tool("stamp '文件 1.txt'" + as_owner + evidence + more);
  }
  [[nodiscard]] test::Run verify(const std::string& more = "") const {
    return tool("verify-sig '文件 1.txt.ses'" + evidence + more);
  }
  [[nodiscard]] bool wrote() const { return has("文件 1.txt.ses"); }
};

TEST_F(Stamp, WritesASignatureThatVerifiesStrictly) {
  const test::Run done = stamp();
  EXPECT_EQ(done.json("/output"), "文件 1.txt.ses");
  EXPECT_EQ(done.step("signer-in-seal"), "passed");
  const test::Run checked = verify("--strict");
  EXPECT_EQ(checked.exit_code, 0);
  EXPECT_EQ(checked.json("/results/0/signed_at"), done.json("/verified_at"));
  EXPECT_EQ(stamp().error(), "2 output-exists");
  EXPECT_EQ(stamp("--force").exit_code, 0);
  EXPECT_EQ(stamp("--force -o '文件 1.txt'").error(), "2 output-is-input");
  EXPECT_EQ(stamp("--force -o root.crl").error(), "2 output-is-input");
  EXPECT_EQ(stamp("--force -o a.txt --extension 2.999=file:a.txt").error(), "2 output-is-input");
  EXPECT_EQ(tool("stamp - --force -o a.txt <a.txt" + as_owner + evidence).error(), "2 output-is-input");
}

TEST_F(Stamp, OpensslVerifiesWhatWeWrote) {
  ASSERT_EQ(stamp().exit_code, 0);
  const std::string script = R"(
    cp '文件 1.txt.ses' s.ses
    hrss-seal dump s.ses --extract seal -o s.esl
    for f in s.ses s.esl; do
      for part in signed-bytes signature cert; do hrss-seal dump $f --extract $part -o $part --force; done
      openssl asn1parse -inform DER -in $f >/dev/null
      openssl x509 -inform DER -in cert -pubkey -noout >key
      openssl dgst -sm3 -verify key -sigopt distid:1234567812345678 -signature signature signed-bytes
    done
    hrss-seal dump s.ses --extract dataHash -o hash
    openssl dgst -sm3 -binary '文件 1.txt' | cmp - hash)";
  EXPECT_EQ(must(script), "Verified OK\nVerified OK\n");
}

TEST_F(Stamp, RefusesWithoutEvidence) {
  const test::Run done = tool("stamp '文件 1.txt' --trust root.pem" + as_owner);
  EXPECT_EQ(done.error(), "3 not-stamped");
  EXPECT_EQ(done.step("signer-revocation"), "indeterminate revocation-unknown");
  EXPECT_FALSE(wrote());
}

TEST_F(Stamp, SaysToMakeTheSealAgainForARenewedCertificate) {
  save("owner", demo::issue(World::owner_spec(), &world.root));
  const test::Run done = stamp();
  EXPECT_EQ(done.exit_code, 1);
  EXPECT_EQ(done.step("signer-in-seal"), "failed signer-renewed");
  EXPECT_THAT(done.err, HasSubstr("make the seal again"));
  EXPECT_FALSE(wrote());
}

TEST_F(Stamp, RefusesARevokedSignerADamagedSealAndAnOldVersion) {
  world.revoke(world.owner, signed_at);
  world.info.version = 5;
  save_world();
  EXPECT_EQ(stamp().step("signer-revocation"), "failed certificate-revoked");
  EXPECT_EQ(stamp().step("format"), "failed version-not-written");
  must("truncate -s 300 seal.esl");
  EXPECT_EQ(stamp().step("format"), "failed truncated");
  EXPECT_EQ(stamp("--at 2026-01-01").error(), "2 usage");
  EXPECT_FALSE(wrote());
}

TEST_F(Stamp, RangesPropertiesAndExtensions) {
  ASSERT_EQ(stamp("--range 0+2,4+2 --range 8+2 --property '编号=a;b' --extension 2.999.1=x").exit_code, 0);
  const seal::ToSign to_sign = seal::parse_signature(Blob(read("文件 1.txt.ses"))).value.to_sign;
  EXPECT_EQ(to_sign.property_info, "scope=0+2,4+2,8+2;%E7%BC%96%E5%8F%B7=a%3Bb");
  EXPECT_EQ(to_sign.data_hash, crypto::sm3(as_bytes("014589")));
  EXPECT_EQ(to_sign.extensions.at(0).id, "2.999.1");
  write("文件 1.txt", "01xx45xx89 and more");
  EXPECT_EQ(verify().json("/results/0/warnings/0/code"), "partial-scope");
  EXPECT_EQ(run("cat '文件 1.txt' | hrss-seal verify-sig *1.txt.ses --data -" + evidence).exit_code, 0);
  write("文件 1.txt", "01xx45xx8");
  EXPECT_EQ(verify().step("data-hash"), "failed range-past-end");
}

TEST_F(Stamp, RefusesBadRanges) {
  EXPECT_EQ(stamp("--range 5+6").error(), "1 range-past-end");
  EXPECT_EQ(stamp("--range 99999999999999999999999+1").error(), "1 range-past-end");
  for (const std::string range : {"1", "1+0", "4+2,0+2", "0+3,2+2", "0x1+2"}) {
    EXPECT_EQ(stamp("--range " + range).error(), "2 bad-option-value") << range;
  }
  EXPECT_FALSE(wrote());
}

TEST_F(Stamp, StreamsFromStandardInputInLittleMemory) {
  const std::string source = "head -c 200M /dev/zero | hrss-seal ";
  EXPECT_EQ(run(source + "stamp -" + as_owner + evidence).error(), "2 output-needs-name");
  const test::Run stamped = run(source + "stamp - -o big.ses" + as_owner + evidence);
  const test::Run verified = run(source + "verify-sig big.ses --data -" + evidence);
  EXPECT_EQ(stamped.exit_code + verified.exit_code, 0);
  EXPECT_LT(std::max(stamped.peak_memory_kib, verified.peak_memory_kib), 64 * 1024);
}

TEST_F(Stamp, AFailedWriteLeavesNothing) {
  const std::string before = must("ls -A");
  EXPECT_EQ(run("ulimit -f 1; hrss-seal stamp '文件 1.txt'" + as_owner + evidence).error(), "2 file-unwritable");
  EXPECT_EQ(must("ls -A"), before);
}

}  // namespace
}  // namespace hrss::test
