#include "der/writer.hpp"
#include "support/office.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

/// Signed data that `openssl cms` makes as the test runs, under a root of its own.
class OpensslCms : public Office {
 protected:
  OpensslCms() {
    must("openssl req -x509 -newkey rsa:2048 -nodes -keyout ca.key -out ca.pem -subj /CN=Root -days 9 2>&1");
    issue("rsa", "rsa:2048");
  }

  void issue(const std::string& name, const std::string& key, const std::string& more = "") const {
    must("openssl req -x509 -CA ca.pem -CAkey ca.key -newkey " + key + " -nodes -keyout " + name + ".key -out " + name +
         ".pem -subj /CN=" + name + " -addext basicConstraints=CA:FALSE -addext keyUsage=digitalSignature -days 9 " +
         more + " 2>&1");
  }

  void sign(const std::string& options, const std::string& name = "rsa") const {
    must("openssl cms -sign -binary -in a.txt -outform DER -out a.txt.p7s -signer " + name + ".pem -inkey " + name +
         ".key " + options);
  }

  [[nodiscard]] test::Run verify(const std::string& what = "a.txt.p7s") const {
    return tool("verify-sig " + what + " --trust ca.pem --revocation optional");
  }
};

TEST_F(OpensslCms, EveryFormIsValidUntilTheOriginalChanges) {
  issue("ec", "ec -pkeyopt ec_paramgen_curve:P-256");
  for (const char* name : {"rsa", "ec"}) {
    for (const char* form : {"", "-noattr", "-nodetach", "-nodetach -noattr", "-nodetach -stream", "-keyid", "-cades",
                             "-md sha512", "-outform PEM"}) {
      write("a.txt", "the original");
      sign(form, name);
      const test::Run done = verify();
      EXPECT_EQ(done.json("/results/0/profile") + ' ' + done.json("/verdict"), "cms valid") << name << form << done.out;
      write("a.txt", "the 0riginal");
      EXPECT_EQ(verify().json("/results/0/first_failure"), std::string(form) == "-noattr" ? "signature" : "data-hash")
          << name << form;
    }
  }
}

TEST_F(OpensslCms, PssAndSeveralSigners) {
  issue("second", "rsa:2048");
  sign("-keyopt rsa_padding_mode:pss -signer second.pem -inkey second.key -noattr");
  const test::Run done =
      run("cat a.txt | hrss-seal verify-sig a.txt.p7s --data - --trust ca.pem --revocation optional");
  EXPECT_EQ(done.json("/results/0/verdict") + ' ' + done.json("/results/1/verdict"), "valid valid") << done.out;
  EXPECT_EQ(done.json("/results/0/signed_at_basis"), "verification");
  EXPECT_THAT(done.out, HasSubstr("judged-at-verification"));
}

TEST_F(OpensslCms, WhatIsMissingIsIndeterminate) {
  sign("-outform SMIME");
  EXPECT_EQ(verify().step("format"), "indeterminate smime-unsupported");
  sign("-nocerts");
  EXPECT_EQ(verify().step("signature"), "indeterminate signer-certificate-missing");
  EXPECT_EQ(verify("a.txt.p7s --chain rsa.pem").exit_code, 0);
  for (const char* form : {"", "-noattr"}) {
    sign(form);
    must("cp a.txt.p7s alone.p7s");
    EXPECT_EQ(verify("alone.p7s").step("data-hash"), "indeterminate original-missing") << form;
  }
  sign("-nodetach");
  must("cp a.txt.p7s alone.p7s");
  EXPECT_EQ(verify("alone.p7s").exit_code, 0);
}

TEST_F(OpensslCms, WeakAlgorithmsAreCheckedInFullAndNamed) {
  issue("short", "rsa:1024");
  issue("old", "rsa:2048", "-sha1");
  for (const auto& [name, options] :
       {std::pair{"rsa", "-md sha1"}, {"rsa", "-md md5 -noattr"}, {"short", ""}, {"old", ""}}) {
    sign(options, name);
    const test::Run done = verify();
    EXPECT_EQ(done.step("signature") + ' ' + done.step("signer-cert") + ' ' + done.step("data-hash"),
              "passed passed passed")
        << name << options;
    EXPECT_THAT(done.step("algorithms"), testing::StartsWith("indeterminate")) << name << options;
    const test::Run allowed = verify("a.txt.p7s --allow-weak");
    EXPECT_EQ(allowed.exit_code, 0) << name << options;
    EXPECT_THAT(allowed.out, HasSubstr("weak-algorithm-allowed"));
  }
}

TEST_F(OpensslCms, InAFolderItFindsItsOriginalAndAChainIsNoSignature) {
  sign("");
  must("mkdir in && cp a.txt a.txt.p7s in && openssl crl2pkcs7 -nocrl -certfile rsa.pem -out in/chain.p7b");
  const test::Run done = verify("in");
  EXPECT_EQ(done.exit_code, 0);
  EXPECT_THAT(done.err, HasSubstr("Files: 1."));
  EXPECT_EQ(verify("in/chain.p7b").step("format"), "failed not-signed");
}

class Sm2SignedData : public Office {
 protected:
  [[nodiscard]] test::Run verify(const Bytes& der, const std::string& more = " --crl root.crl") const {
    write("a.txt.p7s", der);
    return tool("verify-sig a.txt.p7s --at 2026-06-01 --trust root.pem" + more);
  }

  /// The signed data with one member of its SignedData replaced.
  static Bytes with_field(const Bytes& der, const std::function<void(std::vector<Bytes>&)>& change) {
    std::vector<Bytes> fields = members_of(der::peek(der, {1, 0}).value().whole);
    change(fields);
    return with_member(der, 1, der::element(der::context(0), der::sequence(fields)));
  }

  static Bytes with_value(const Bytes& der, const std::function<Bytes(const Bytes&)>& change) {
    return with_field(der, [&](std::vector<Bytes>& fields) {
      std::vector<Bytes> signer = members_of(der::peek(fields.back(), {0}).value().whole);
      signer.back() = der::octet_string(change(to_bytes(der::first_element(signer.back()).value().content)));
      fields.back() = der::set_of({der::sequence(signer)});
    });
  }

  SignedDataSpec spec{.outer_type = oid::gm_signed_data,
                      .content_type = oid::gm_data,
                      .content = to_bytes(as_bytes(world.data)),
                      .attached = false};
};

TEST_F(Sm2SignedData, RAndSMayStandWithoutTheirSequence) {
  const test::Run done = verify(with_value(signed_data(spec, world.owner), [](const Bytes& value) {
    return to_bytes(der::first_element(value).value().content);
  }));
  EXPECT_EQ(done.exit_code, 0) << done.out;
  EXPECT_EQ(done.json("/results/0/warnings/0/code"), "signature-not-der");
}

TEST_F(Sm2SignedData, ASignatureWithoutZFailsAndSaysSo) {
  spec.with_attributes = false;
  must("openssl dgst -sm3 -binary a.txt | openssl pkeyutl -sign -inkey owner.key -out bare.sig");
  EXPECT_EQ(verify(signed_data(spec, world.owner)).exit_code, 0);
  EXPECT_EQ(verify(with_value(signed_data(spec, world.owner), [&](const Bytes&) { return read("bare.sig"); }))
                .step("signature"),
            "failed sm2-without-z");
}

TEST_F(Sm2SignedData, ACrlInsideIsEvidenceAndMayRevoke) {
  const auto carrying_crl = [&] {
    return with_field(signed_data(spec, world.owner), [&](std::vector<Bytes>& fields) {
      fields.insert(fields.end() - 1, der::element(der::context(1), world.context.trust.crls.back()->der));
    });
  };
  EXPECT_EQ(verify(signed_data(spec, world.owner), "").exit_code, 3);
  EXPECT_EQ(verify(carrying_crl(), "").exit_code, 0);
  world.revoke(world.owner, before_signing);
  EXPECT_EQ(verify(carrying_crl(), " --revocation optional").step("signer-revocation"), "failed certificate-revoked");
}

TEST_F(Sm2SignedData, AnOcspAnswerInAdobesAttributeIsEvidence) {
  const Bytes answer = to_bytes(ocsp_response({}, world.owner, world.root, world.root)->der);
  spec.attributes = {
      attribute(oid::adobe_revocation_info, der::sequence({der::element(der::context(1), der::sequence({answer}))}))};
  EXPECT_EQ(verify(signed_data(spec, world.owner), "").step("signer-revocation"), "passed");
}

TEST_F(Sm2SignedData, ADocumentInItsUnsignedPartLeavesItIndeterminate) {
  const Bytes hiding = with_field(signed_data(spec, world.owner), [](std::vector<Bytes>& fields) {
    fields.insert(fields.end() - 1, der::element(der::context(1), der::octet_string(as_bytes("%PDF-1.7 forged"))));
  });
  EXPECT_EQ(verify(hiding).step("data-hash"), "indeterminate document-in-signature");
  spec.content = to_bytes(as_bytes("%PDF-1.7 signed"));
  spec.attached = true;
  write("a.txt", spec.content);
  EXPECT_EQ(verify(signed_data(spec, world.owner)).exit_code, 0);
}

TEST_F(Sm2SignedData, SignedAttributesMayHaveAnIndefiniteLength) {
  const Bytes der = with_field(signed_data(spec, world.owner), [](std::vector<Bytes>& fields) {
    std::vector<Bytes> signer = members_of(der::peek(fields.back(), {0}).value().whole);
    Bytes attributes{0xa0, 0x80};
    append(attributes, der::first_element(signer.at(3)).value().content);
    attributes.resize(attributes.size() + 2);
    signer.at(3) = attributes;
    fields.back() = der::set_of({der::sequence(signer)});
  });
  EXPECT_EQ(verify(der).step("signature"), "passed");
}

TEST_F(Sm2SignedData, AnUndatedOneIsNotShownWrongByACertificateThatHasRunOut) {
  demo::CertificateSpec old = World::owner_spec();
  old.validity.end = before_signing;
  const test::Run done = verify(signed_data(spec, demo::issue(old, &world.root)));
  EXPECT_EQ(done.step("signing-time"), "indeterminate undated-and-out-of-date");
  EXPECT_EQ(done.exit_code, 3);
}

TEST_F(Sm2SignedData, SignedAttributesCannotPoseAsAContent) {
  spec.content = der::set_of({attribute(oid::message_digest, der::octet_string(crypto::sm3({})))});
  spec.attached = true;
  spec.with_attributes = false;
  write("a.txt", spec.content);
  EXPECT_EQ(verify(signed_data(spec, world.owner)).step("signature"), "indeterminate attributes-as-content");
  spec.attached = false;
  EXPECT_EQ(verify(signed_data(spec, world.owner)).step("signature"), "indeterminate attributes-as-content");
}

}  // namespace
}  // namespace hrss::test
