#include <gtest/gtest.h>

#include "base/error.hpp"
#include "der/oids.hpp"
#include "seal/encode.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

using std::chrono::seconds;

class SignatureSteps : public testing::Test, public World {};

TEST_F(SignatureSteps, AGoodSignatureRunsEveryStepInOrder) {
  context.policy.strict = true;
  std::string steps;
  const Result result = verify();
  for (const Step& step : result.steps) steps += std::string(step.id) + (step.outcome.is_passed() ? " " : "* ");
  EXPECT_EQ(steps,
            "format signature signer-in-seal seal-signature seal-status maker-cert maker-revocation seal-validity "
            "signer-cert signing-time signer-revocation data-hash timestamp* ");
  EXPECT_EQ(result.verdict(), Verdict::valid);
  EXPECT_EQ(result.signed_at, signed_at);
  EXPECT_EQ(warnings(result), "");
}

TEST_F(SignatureSteps, VersionsMustAgree) {
  to_sign.version = 4;
  EXPECT_EQ(faults(verify()), "format failed version-mismatch");
}

TEST_F(SignatureSteps, UnknownCriticalExtension) {
  to_sign.extensions = {{"2.999.1", true, blob("x")}};
  EXPECT_EQ(faults(verify()), "format indeterminate unknown-critical-extension");
}

TEST_F(SignatureSteps, SignedByAnotherKey) {
  const Bytes body = to_sign_der();
  EXPECT_EQ(faults(verify(seal::assemble(body, *owner.certificate, maker.key->sign(body)))),
            "signature failed bad-signature");
  EXPECT_EQ(faults(verify(seal::assemble(body, *owner.certificate, hex("00")))),
            "signature failed signature-unreadable");
}

TEST_F(SignatureSteps, SignerNotListedOrRenewed) {
  demo::CertificateSpec spec = owner_spec();
  owner = demo::issue(spec, &root);
  EXPECT_EQ(faults(verify()), "signer-in-seal failed signer-renewed");
  spec.subject.back().value = "another";
  owner = demo::issue(spec, &root);
  EXPECT_EQ(faults(verify()), "signer-in-seal failed signer-not-listed");
}

TEST_F(SignatureSteps, OwnerDigests) {
  const auto listed_as = [&](const std::string& type, crypto::Digest digest) {
    info.owners = {{Blob(crypto::hash(digest, owner.certificate->der)), type, nullptr}};
    return faults(verify());
  };
  EXPECT_EQ(listed_as("SM3", crypto::Digest::sm3), "");
  EXPECT_EQ(listed_as("1.2.156.10197.1.401", crypto::Digest::sm3), "");
  EXPECT_EQ(listed_as("sha-256", crypto::Digest::sha256), "");
  EXPECT_EQ(listed_as("SM3", crypto::Digest::sha256), "signer-in-seal failed signer-not-listed");
  EXPECT_EQ(listed_as("SHA1", crypto::Digest::sha1), "signer-in-seal indeterminate owner-digest-unsupported");
  EXPECT_EQ(listed_as("other", crypto::Digest::sm3), "");
  EXPECT_EQ(listed_as("other", crypto::Digest::sha256), "");
  EXPECT_EQ(listed_as("other", crypto::Digest::sha1), "signer-in-seal indeterminate owner-digest-unsupported");
}

TEST_F(SignatureSteps, CreditCodeComesFromOrganizationOrUniqueId) {
  demo::CertificateSpec spec{name("12990000MB0000002M别的单位", "x"), lifetime};
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()), "signer-in-seal failed credit-code-differs");
  spec.subject = name("无代码单位", "x");
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()) + warnings(verify()), "credit-code-absent");
  spec.extensions = {{std::string(oid::subject_unique_id), true, blob("1@1ZZ" + owner_code)}};
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()) + warnings(verify()), "");
  spec.extensions[0].value = blob(
      "\x0c\x17"
      "1@1ZZ12990000MB0000002M");
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()), "signer-in-seal failed credit-code-differs");
}

TEST_F(SignatureSteps, AnOwnerWhoMadeTheSealIsAWarning) {
  maker = owner;
  set_seal_list({}, maker);
  EXPECT_EQ(faults(verify()) + warnings(verify()), "signer-is-maker");
}

TEST_F(SignatureSteps, ASealThatTheMakerNeverSigned) {
  const Bytes body = seal::encode(info);
  to_sign.seal = seal::parse_seal(Blob(seal::assemble(body, *maker.certificate, owner.key->sign(body)))).value;
  EXPECT_EQ(faults(verify()), "seal-signature failed bad-signature");
}

TEST_F(SignatureSteps, RevocationCountsUpToTheSigningTime) {
  set_seal_list({{seal_id, signed_at + seconds(1), {}}}, maker);
  revoke(owner, signed_at + seconds(1));
  EXPECT_EQ(faults(verify()) + warnings(verify()), "seal-revoked-later certificate-revoked-later");
  set_seal_list({{seal_id, signed_at, {}}}, maker);
  revoke(owner, signed_at);
  const Result result = verify();
  EXPECT_EQ(faults(result), "seal-status failed seal-revoked; signer-revocation failed certificate-revoked");
  EXPECT_EQ(result.first_failure()->id, "seal-status");
}

TEST_F(SignatureSteps, TheSealIsJudgedAtTheSigningTime) {
  info.validity.end = after_signing;
  EXPECT_EQ(faults(verify()), "");
  info.validity.end = before_signing;
  EXPECT_EQ(faults(verify()), "seal-validity failed seal-expired");
}

TEST_F(SignatureSteps, OnlyGbtExcusesTheMakersDates) {
  demo::CertificateSpec spec = maker_spec();
  spec.validity.end = before_signing;
  reissue_maker(spec);
  EXPECT_EQ(status_of(verify(), "maker-cert"), "failed certificate-expired");
  info.version = 4;
  EXPECT_EQ(faults(verify()), "");
  EXPECT_EQ(warnings(verify()), "seal-status-not-checked maker-dates-excused revocation-not-checked");
  revoke(maker, before_signing);
  EXPECT_EQ(faults(verify()), "maker-revocation failed certificate-revoked");
  context.policy.strict = true;
  EXPECT_EQ(status_of(verify(), "maker-cert"), "failed certificate-expired");
}

TEST_F(SignatureSteps, SignerKeyUsage) {
  demo::CertificateSpec spec = owner_spec();
  spec.key_usage = pki::key_usage::non_repudiation;
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()), "");
  spec.key_usage.reset();
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()) + warnings(verify()), "key-usage-absent");
  spec.key_usage = pki::key_usage::data_encipherment;
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()), "signer-cert failed key-usage-wrong");
  spec.extensions = {extension(oid::key_usage, false, hex("c0"))};
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()), "signer-cert failed key-usage-wrong");
}

TEST_F(SignatureSteps, SignedOutsideTheCertificatesValidity) {
  demo::CertificateSpec spec = owner_spec();
  spec.validity.start = after_signing;
  reissue_owner(spec);
  EXPECT_EQ(faults(verify()), "signing-time failed signed-outside-validity");
}

TEST_F(SignatureSteps, SignedInTheFuture) {
  const auto causes = [&] { return verify().find("signing-time")->outcome.message().value().causes.size(); };
  to_sign.time = verified_at + seconds(300);
  EXPECT_EQ(faults(verify()), "");
  to_sign.time += seconds(1);
  EXPECT_EQ(faults(verify()), "signing-time indeterminate signed-in-future");
  EXPECT_EQ(causes(), 1U);
  to_sign.time += std::chrono::hours(9);
  EXPECT_EQ(causes(), 0U);
}

TEST_F(SignatureSteps, DataChanged) {
  const Bytes signature = signature_der();
  data += ' ';
  EXPECT_EQ(faults(verify(signature)), "data-hash failed data-changed");
}

TEST_F(SignatureSteps, TimeStampRequired) {
  context.policy.require_time_stamp = true;
  EXPECT_EQ(faults(verify()), "timestamp failed time-stamp-required");
}

TEST_F(SignatureSteps, Expectations) {
  context.expectations = {
      {seal_id}, {{"both", {maker.certificate, owner.certificate}}}, {{"maker", {maker.certificate}}}};
  EXPECT_EQ(status_of(verify(), "expectations"), "passed");
  context.expectations.seal_ids.push_back(owner_code + "002");
  EXPECT_EQ(faults(verify()), "expectations failed expected-party-missing");
  context.expectations = {{}, {}, {{"owner", {owner.certificate}}}};
  EXPECT_EQ(faults(verify()), "expectations failed unexpected-party");
}

TEST_F(SignatureSteps, NoChangedSignedByteAndNoCutIsValid) {
  const Bytes good = signature_der();
  const auto is_valid = [&](const Bytes& bytes) {
    try {
      return verify(bytes).verdict() == Verdict::valid;
    } catch (const Malformed&) {
      return false;
    }
  };
  ASSERT_TRUE(is_valid(good));
  const std::size_t value_starts = good.size() - seal::parse_signature(Blob(good)).value.signature.value().size();
  for (std::size_t place = 0; place < good.size(); ++place) {
    EXPECT_FALSE(is_valid(to_bytes(ByteView(good).first(place)))) << "cut at " << place;
    // The count of unused bits is outside both the signed bytes and the signature.
    if (place + 1 == value_starts || place % 3 != 0) continue;
    Bytes changed = good;
    changed[place] ^= 0x04;
    EXPECT_FALSE(is_valid(changed)) << "changed at " << place;
  }
}

}  // namespace
}  // namespace hrss::test
