#include <gtest/gtest.h>

#include "der/writer.hpp"
#include "seal/encode.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

class TimeStamps : public testing::Test, public World {
 protected:
  using Change = std::function<void(SignedDataSpec&)>;

  Result with_token(const std::function<Bytes(ByteView)>& token_for) {
    const Bytes body = to_sign_der();
    const Bytes value = owner.key->sign(body);
    return verify(seal::assemble(body, *owner.certificate, value, token_for(value)));
  }

  Result stamped(const Change& change = [](SignedDataSpec&) {}) {
    return with_token([&](ByteView value) {
      SignedDataSpec spec = token_spec(value, gen_time, authority);
      change(spec);
      return signed_data(spec, authority);
    });
  }

  /// The status, and the codes from the step's own down to the first cause.
  static std::string chain(const Result& result) {
    faults(result);
    const Outcome& outcome = result.find("timestamp")->outcome;
    const bool has_cause = outcome.message() && !outcome.message()->causes.empty();
    return status_of(result, "timestamp") + (has_cause ? ' ' + code_name(outcome.message()->causes[0].code) : "");
  }

  demo::CertificateSpec authority_spec = spec_with_purpose("TSA", oid::purpose_time_stamping);
  Party authority = demo::issue(authority_spec, &root);
  Time gen_time = after_signing;
};

TEST_F(TimeStamps, AGoodTokenProvesTheTime) {
  context.policy = {.strict = true, .require_time_stamp = true};
  const Result result = stamped();
  EXPECT_EQ(faults(result) + warnings(result), "");
  EXPECT_TRUE(result.time_stamp->holds);
  EXPECT_EQ(result.time_stamp->time, gen_time);
  EXPECT_EQ(result.time_stamp->authority->name, "TSA (Example)");
}

TEST_F(TimeStamps, EachFormAndKeyType) {
  EXPECT_EQ(chain(stamped([](SignedDataSpec& spec) {
              spec.outer_type = oid::gm_signed_data;
              spec.signature_algorithm = oid::sm2_sign;
            })),
            "passed");
  EXPECT_EQ(chain(with_token([&](ByteView value) {
              return der::sequence(
                  {der::sequence({der::integer(0)}), signed_data(token_spec(value, gen_time, authority), authority)});
            })),
            "passed");
  for (const crypto::KeyType type : {crypto::KeyType::rsa, crypto::KeyType::ecdsa}) {
    authority_spec.key = crypto::PrivateKey::generate(type);
    authority = demo::issue(authority_spec, &root);
    EXPECT_EQ(chain(stamped()), "passed");
  }
}

TEST_F(TimeStamps, NotAToken) {
  EXPECT_EQ(faults(with_token([](ByteView) { return hex("0102"); })), "timestamp failed time-stamp-unreadable");
  EXPECT_EQ(faults(stamped([](SignedDataSpec& spec) { spec.content_type = oid::cms_data; })),
            "timestamp failed time-stamp-unreadable");
  EXPECT_EQ(faults(stamped([](SignedDataSpec& spec) { spec.attached = false; })),
            "timestamp failed time-stamp-unreadable");
}

TEST_F(TimeStamps, TheImprint) {
  EXPECT_EQ(
      chain(with_token([&](ByteView) { return signed_data(token_spec(hex("00"), gen_time, authority), authority); })),
      "failed time-stamp-for-other-bytes");
  EXPECT_EQ(chain(with_token([&](ByteView value) {
              return signed_data(token_spec(value, gen_time, authority, crypto::Digest::sha1), authority);
            })),
            "indeterminate algorithm-weak");
}

TEST_F(TimeStamps, Forgeries) {
  const std::string forged = "failed time-stamp-not-authentic ";
  EXPECT_EQ(chain(with_token([&](ByteView value) {
              return signed_data(token_spec(value, gen_time, authority), {authority.certificate, owner.key});
            })),
            forged + "bad-signature");
  EXPECT_EQ(chain(with_token([&](ByteView value) {
              return patched(signed_data(token_spec(value, gen_time, authority), authority), as_bytes("20260401"),
                             as_bytes("20260402"));
            })),
            forged + "message-digest-differs");
  EXPECT_EQ(
      chain(with_token([&](ByteView value) { return signed_data(token_spec(value, gen_time, owner), authority); })),
      forged + "signing-certificate-differs");
  EXPECT_EQ(chain(stamped([](SignedDataSpec& spec) { spec.attributes.clear(); })), forged + "attribute-missing");
  EXPECT_EQ(chain(stamped([](SignedDataSpec& spec) { spec.with_attributes = false; })), forged + "attribute-missing");
  EXPECT_FALSE(stamped([](SignedDataSpec& spec) { spec.attributes.clear(); }).time_stamp->holds);
}

TEST_F(TimeStamps, TheAuthoritysCertificateMayComeFromTheChain) {
  const Change leave_out = [](SignedDataSpec& spec) { spec.carries_certificate = false; };
  EXPECT_EQ(chain(stamped(leave_out)), "indeterminate time-stamp-authority-missing");
  context.trust.intermediates.push_back(authority.certificate);
  EXPECT_EQ(chain(stamped(leave_out)), "passed");
}

TEST_F(TimeStamps, TheAuthorityMustBeInGoodStandingAtGenTime) {
  const std::string unproven = " time-stamp-authority-unproven ";
  revoke(authority, gen_time);
  EXPECT_EQ(chain(stamped()), "failed" + unproven + "certificate-revoked");
  authority = demo::issue(authority_spec, nullptr);
  EXPECT_EQ(chain(stamped()), "indeterminate" + unproven + "root-not-trusted");
  authority_spec.validity.end = signed_at;
  authority = demo::issue(authority_spec, &root);
  EXPECT_EQ(chain(stamped()), "failed" + unproven + "certificate-expired");
  authority = maker;
  EXPECT_EQ(chain(stamped()), "failed not-a-time-stamp-authority");
}

TEST_F(TimeStamps, TheSigningTimeMustNotBeLater) {
  gen_time = signed_at;
  EXPECT_EQ(chain(stamped()), "passed");
  gen_time -= std::chrono::seconds(1);
  EXPECT_EQ(faults(stamped()), "timestamp failed signed-after-time-stamp");
}

TEST_F(TimeStamps, OneFromMuchLaterLeavesTheSigningTimeAClaim) {
  gen_time = signed_at + std::chrono::minutes(5);
  EXPECT_TRUE(stamped().is_signing_time_proven());
  gen_time += std::chrono::seconds(1);
  EXPECT_EQ(chain(stamped()), "passed");
  EXPECT_FALSE(stamped().is_signing_time_proven());
}

TEST_F(TimeStamps, GenTimeMustNotBeAfterTheTimeOfVerification) {
  gen_time = verified_at + std::chrono::minutes(5);
  EXPECT_EQ(chain(stamped()), "passed");
  gen_time += std::chrono::seconds(1);
  EXPECT_EQ(faults(stamped()), "timestamp indeterminate time-stamp-in-future");
}

TEST_F(TimeStamps, BackdatingIsCaught) {
  const std::string caught = "failed not-good-at-time-stamp ";
  set_seal_list({{seal_id, gen_time, {}}}, maker);
  EXPECT_EQ(chain(stamped()), caught + "seal-revoked");
  info.validity.end = signed_at;
  EXPECT_EQ(chain(stamped()), caught + "seal-expired");
  revoke(owner, gen_time);
  EXPECT_EQ(chain(stamped()), caught + "certificate-revoked");
}

TEST_F(TimeStamps, BackdatingPastTheMakersRevocationIsCaught) {
  revoke(maker, gen_time);
  for (const std::int64_t version : {41, 4}) {
    info.version = version;
    EXPECT_EQ(status_of(stamped(), "maker-revocation"), "passed");
    EXPECT_EQ(chain(stamped()), "failed not-good-at-time-stamp certificate-revoked");
  }
}

TEST_F(TimeStamps, AMakerThatExpiredBeforeGenTimeIsExcusedAsAtTheSigningTime) {
  demo::CertificateSpec spec = maker_spec();
  spec.validity.end = gen_time - std::chrono::seconds(1);
  reissue_maker(spec);
  const std::string expired = "failed not-good-at-time-stamp certificate-expired";
  EXPECT_EQ(chain(stamped()), expired);
  info.version = 4;
  EXPECT_EQ(chain(stamped()), "passed");
  EXPECT_NE(warnings(stamped()).find("maker-dates-excused"), std::string::npos);
  context.policy.strict = true;
  EXPECT_EQ(chain(stamped()), expired);
  context.policy.strict = false;
  revoke(maker, spec.validity.end);
  EXPECT_EQ(chain(stamped()), "failed not-good-at-time-stamp certificate-revoked");
}

TEST_F(TimeStamps, EvidenceMustReachGenTimeUnlessWaived) {
  set_root_crl({before_signing, signed_at});
  EXPECT_EQ(faults(stamped()), "timestamp indeterminate time-stamp-authority-unproven");
  context.policy.revocation = pki::Requirement::optional;
  EXPECT_EQ(chain(stamped()) + ' ' + warnings(stamped()),
            "passed revocation-not-checked revocation-not-checked revocation-not-checked");
}

}  // namespace
}  // namespace hrss::test
