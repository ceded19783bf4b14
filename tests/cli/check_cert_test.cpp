#include "der/oids.hpp"
#include "der/writer.hpp"
#include "support/office.hpp"
#include "support/samples.hpp"

namespace hrss::test {
namespace {

class CheckCert : public Office {
 protected:
  [[nodiscard]] test::Run check(const std::string& arguments) const {
    return tool("check-cert --at 2026-06-01 " + arguments);
  }

  /// A CA with pss.key signs a leaf with these `openssl req` options. The leaf chains to it, and a forgery does not.
  void expect_pss_is_verified(const std::string& options) {
    const std::string issue =
        "faketime 2026-05-20 openssl req -x509 -sha256 -key pss.key -sigopt rsa_padding_mode:pss " + options;
    must(issue + " -subj /CN=CA -out ca.pem");
    must(issue + " -subj /CN=leaf -CA ca.pem -CAkey pss.key -outform DER -out leaf.cer");
    EXPECT_EQ(check("leaf.cer --trust ca.pem").step("chain"), "passed");
    write("forged.cer", patched(read("leaf.cer"), as_bytes("leaf"), as_bytes("leak")));
    EXPECT_THAT(check("forged.cer --trust ca.pem").step("chain"), testing::StartsWith("indeterminate"));
  }
};

TEST_F(CheckCert, NamesTheClauseAndBothValues) {
  Sample sample("org");
  sample.spec.serial = hex("10990000");
  write("a.cer", sample.der());
  const test::Run done = check("a.cer");
  EXPECT_EQ(done.exit_code, 1);
  EXPECT_EQ(done.json("/results/0/profile") + ' ' + done.json("/results/0/profile_reason/code"),
            "org recognised-by-unique-id");
  EXPECT_EQ(done.json("/results/0/steps/2/evidence"), R"({"actual":"8","clause":"LD/T 02.3 6.2.1.2","expected":"16"})");
  EXPECT_EQ(done.step("chain"), "skipped needs-trust");
  EXPECT_EQ(done.step("card-number"), "skipped not-in-template");
}

TEST_F(CheckCert, OneThatFitsNoProfileIsToldSo) {
  save("web", demo::issue({name("Example", "www.example.invalid"), lifetime}, &world.root));
  const test::Run done = check("web.pem");
  EXPECT_EQ(done.exit_code, 3);
  EXPECT_EQ(done.step("profile") + ' ' + done.step("subject") + ' ' + done.json("/results/0/profile"),
            "indeterminate profile-unknown absent null");
  EXPECT_EQ(check("web.pem --profile device").exit_code, 1);
  EXPECT_EQ(check("web.pem --profile crl").step("format"), "failed profile-for-other-kind");
  EXPECT_EQ(check("seal.esl").step("format"), "failed is-a-seal");
  EXPECT_EQ(check("web.pem --profile web").error(), "2 bad-option-value");
}

TEST_F(CheckCert, WithTrustChecksPathRevocationAndACrlsSignature) {
  EXPECT_EQ(check("owner.pem --trust root.pem").step("revocation"), "indeterminate revocation-unknown");
  EXPECT_EQ(check("owner.pem" + evidence).exit_code, 0);
  EXPECT_EQ(check("root.crl --trust root.pem").step("signature"), "passed");
  EXPECT_EQ(check("root.crl --trust owner.pem").step("signature"), "indeterminate crl-issuer-missing");
  write("forged.crl", patched(read("root.crl"), as_bytes("260525"), as_bytes("260526")));
  EXPECT_EQ(check("forged.crl --trust root.pem").step("signature"), "failed bad-signature");
  world.revoke(world.owner, signed_at);
  save_world();
  EXPECT_EQ(check("owner.pem" + evidence).step("revocation"), "failed certificate-revoked");
}

TEST_F(CheckCert, AFolderWithoutAnchorsIsNotTheSameAsNoTrust) {
  must("mkdir none");
  const test::Run done = check("owner.pem --trust none");
  EXPECT_EQ(done.exit_code, 3);
  EXPECT_EQ(done.step("chain"), "indeterminate no-anchors");
  EXPECT_EQ(check("root.crl --trust none").step("signature"), "indeterminate no-anchors");
}

TEST_F(CheckCert, ARootsNumberAsABitStringIsNotTakenForAnIdentityNumber) {
  Sample sample("seal-root");
  sample.set(oid::x500_unique_identifier, '\0' + std::string("G00101"), der::Tag::bit_string);
  write("a.cer", sample.der());
  EXPECT_EQ(check("a.cer").step("subject"), "passed");
  sample.set(oid::x500_unique_identifier, '\0' + identity_number, der::Tag::bit_string);
  write("a.cer", sample.der());
  EXPECT_THAT(check("a.cer").out, Not(HasSubstr(to_hex(as_bytes(identity_number.substr(3, 12))))));
}

TEST_F(CheckCert, ARootsOwnSignatureIsChecked) {
  EXPECT_THAT(check("root.pem").out, HasSubstr("rule-self-signature"));
  EXPECT_EQ(check("root.pem").step("issuer"), "passed");
  Bytes damaged = to_bytes(world.root.certificate->der);
  damaged.back() ^= 1;
  write("a.cer", damaged);
  EXPECT_EQ(check("a.cer").step("issuer"), "failed rule-self-signature");
  EXPECT_EQ(check("a.cer --trust a.cer").step("issuer"), "failed rule-self-signature");
}

TEST_F(CheckCert, ACasNextKeyUnderItsOwnNameIsNotSelfSigned) {
  save("next", demo::issue(demo::root_spec(world.root.certificate->subject.attributes, lifetime), &world.root));
  EXPECT_EQ(check("next.pem").step("issuer"), "passed");
}

TEST_F(CheckCert, ACrlWithAnUnknownCriticalExtensionFails) {
  Sample sample("crl");
  sample.set_extension("2.999.1", true, der::null());
  write("a.crl", sample.der());
  EXPECT_EQ(check("a.crl").step("critical-extensions"), "failed rule-no-unknown-critical");
}

TEST_F(CheckCert, AnIssuerMaySignWithPssUnderAnyKindOfRsaKey) {
  for (const std::string kind : {"RSA", "RSA-PSS",
                                 "RSA-PSS -pkeyopt rsa_pss_keygen_md:sha256 -pkeyopt rsa_pss_keygen_mgf1_md:sha256 "
                                 "-pkeyopt rsa_pss_keygen_saltlen:32"}) {
    SCOPED_TRACE(kind);
    must("openssl genpkey -out pss.key -algorithm " + kind);
    expect_pss_is_verified("-sigopt rsa_pss_saltlen:32");
  }
}

TEST_F(CheckCert, ThePssMaskMayUseAnotherDigestThanTheMessage) {
  must("openssl genpkey -out pss.key -algorithm RSA");
  for (const std::string mask : {"sha1", "sha512"}) {
    SCOPED_TRACE(mask);
    expect_pss_is_verified("-sigopt rsa_mgf1_md:" + mask);
  }
}

TEST_F(CheckCert, TakesBundlesChainsAndFolders) {
  must(
      "mkdir d empty; cat owner.pem maker.pem >d/two.pem; openssl crl2pkcs7 -nocrl -certfile d/two.pem -outform DER "
      "-out d/chain.p7b; cp a.txt d");
  const test::Run done = check("d");
  EXPECT_EQ(done.exit_code, 0);
  EXPECT_EQ(done.json("/file", 0) + done.json("/results/1/profile", 0) + done.json("/results/1/profile", 1),
            "d/chain.p7bsealseal");
  EXPECT_EQ(check("empty").error(), "2 input-wrong-kind");
}

TEST_F(CheckCert, DecodesAndMasksUnlessAsked) {
  Sample sample("person");
  sample.set(oid::common_name, "示例@" + identity_number);
  write("a.cer", sample.der());
  EXPECT_EQ(check("a.cer").json("/results/0/decoded/serial_ra"), "990000");
  EXPECT_EQ(check("a.cer").json("/results/0/decoded/unique_id_document_number"),
            "990*************" + identity_number.substr(16));
  for (const std::string options : {"", "--format text", "--profile org", "--trust root.pem"}) {
    EXPECT_THAT(check("a.cer " + options).out, Not(HasSubstr(identity_number.substr(3, 12)))) << options;
  }
  EXPECT_EQ(check("a.cer --show-identity-numbers").json("/results/0/decoded/unique_id_document_number"),
            identity_number);
}

TEST_F(CheckCert, MatchesASocialSecurityNumber) {
  write("card.cer", Sample("cardholder").der());
  write("right", "\uFEFF" + identity_number + "\r\n");
  write("wrong", "990000198001010020");
  EXPECT_EQ(check("card.cer --match-ssn-file right").step("ssn-match"), "passed");
  const test::Run wrong = check("card.cer --match-ssn-file wrong");
  EXPECT_EQ(wrong.step("ssn-match"), "failed ssn-differs");
  EXPECT_THAT(wrong.out, Not(HasSubstr("19800101")));
  EXPECT_EQ(check("owner.pem --match-ssn-file right").exit_code, 3);
  EXPECT_EQ(check("card.cer --match-ssn-file a.txt").error(), "2 ssn-file-form");
}

TEST_F(CheckCert, TheManualsTableIsTheListOfRules) {
  EXPECT_EQ(must("hrss-seal check-cert --list-rules --format text"),
            must("grep '^|' '" + source_folder() + "/man/rules.md'"));
  EXPECT_EQ(tool("check-cert --list-rules --profile crl").json("/clauses/0"), "LD/T 02.3 8.1.1");
}

TEST_F(CheckCert, WhatDemoIssuesConforms) {
  must("hrss-seal demo d");
  const test::Run done =
      tool("check-cert d/root.pem d/maker.pem d/owner.pem --trust d/root.pem --crl d/root.crl --strict --format text");
  EXPECT_EQ(done.exit_code, 0);
  EXPECT_THAT(done.out, Not(HasSubstr("warning")));
  EXPECT_EQ(tool("check-cert d/root.crl --trust d/root.pem").exit_code, 0);
}

TEST_F(CheckCert, MakeSealWarnsOfAnOwnerWhoBreaksA2) {
  demo::CertificateSpec spec = World::owner_spec();
  spec.ocsp_address.clear();
  save("owner", demo::issue(spec, &world.root));
  const std::string make = "make-seal --id " + seal_id +
                           " --name 章 --type 1 --picture seal.png --owner owner.pem -o new.esl --force" + as_maker;
  EXPECT_EQ(tool(make).json("/warnings/0/causes/0/code"), "rule-ocsp-address");
  EXPECT_EQ(tool(make + "--profile gbt38540").json("/warnings"), "[]");
}

}  // namespace
}  // namespace hrss::test
