#include <gtest/gtest.h>

#include "base/text.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "seal/encode.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

class SealSteps : public testing::Test, public World {};

TEST_F(SealSteps, AGoodSealPassesEveryStepEvenWhenStrict) {
  context.policy.strict = true;
  const Result result = verify_seal();
  ASSERT_EQ(result.steps.size(), 6U);
  for (const Step& step : result.steps) EXPECT_TRUE(step.outcome.is_passed()) << step.id;
  EXPECT_EQ(warnings(result), "");
  EXPECT_EQ(result.profile, "hrss");
}

TEST_F(SealSteps, Header) {
  info.header_id = "XS";
  EXPECT_EQ(faults(verify_seal()), "format failed header-wrong");
}

TEST_F(SealSteps, Versions) {
  for (const int version : {0, 6, 40, 42}) {
    info.version = version;
    EXPECT_EQ(faults(verify_seal()), "format failed version-unknown");
  }
  info.version = 3;
  EXPECT_EQ(faults(verify_seal()), "");
  EXPECT_EQ(warnings(verify_seal()), "layout-mismatch");
}

TEST_F(SealSteps, IdShapeCountsOnlyUnderHrss) {
  for (const std::string& id :
       {owner_code, owner_code + "0001", owner_code + "00A", std::string("12990000mb0000001j001")}) {
    info.id = id;
    EXPECT_EQ(faults(verify_seal()), "format failed seal-id-shape") << id;
  }
  info.version = 4;
  EXPECT_EQ(faults(verify_seal()), "");
}

TEST_F(SealSteps, HrssRecommendationsAreWarningsEvenWhenStrict) {
  context.policy.strict = true;
  info.id = "12990000MB00000010001";
  info.type = 9;
  info.picture = {"SVG", blob("<svg/>"), 1, 1};
  info.extensions = {{std::string(oid::seal_making_unit), false, blob("no code")}};
  EXPECT_EQ(faults(verify_seal()), "");
  EXPECT_EQ(warnings(verify_seal()),
            "seal-id-check-character making-unit-form seal-type-unknown picture-not-registered-form");
}

TEST_F(SealSteps, MakingUnitMayHave200Bytes) {
  const std::string longest = owner_code + std::string(182, 'x');
  info.extensions = {extension(oid::seal_making_unit, true, der::octet_string(as_bytes(longest)))};
  EXPECT_EQ(faults(verify_seal()), "");
  info.extensions[0].value = blob(longest + 'x');
  EXPECT_EQ(faults(verify_seal()), "format failed making-unit-too-long");
}

TEST_F(SealSteps, UnknownCriticalExtension) {
  info.extensions = {{"2.999.1", true, blob("x")}};
  EXPECT_EQ(faults(verify_seal()), "format indeterminate unknown-critical-extension");
}

TEST_F(SealSteps, DamagedOwnersAreToleratedWithinABudget) {
  const seal::Owner damaged{Blob(hex("3000")), std::nullopt, nullptr};
  info.owners.insert(info.owners.end(), limits::damaged_inner_values, damaged);
  EXPECT_EQ(faults(verify_seal()), "");
  info.owners.push_back(damaged);
  EXPECT_EQ(thrown_code([&] { seal::parse_seal(Blob(seal_der())); }), "limit-damaged-values");
}

TEST_F(SealSteps, ChangedAfterSigning) {
  const Bytes changed = patched(seal_der(), as_bytes(seal_id), as_bytes(owner_code + "002"));
  EXPECT_EQ(faults(verify_seal(changed)), "seal-signature failed bad-signature");
}

TEST_F(SealSteps, TheAlgorithmMustFitProfileAndKey) {
  const auto with_algorithm = [&](std::string_view algorithm) {
    const Bytes body = seal::encode(info);
    return faults(verify_seal(der::sequence({body, der::octet_string(maker.certificate->der), der::oid(algorithm),
                                             der::bit_string(maker.key->sign(body))})));
  };
  EXPECT_EQ(with_algorithm(oid::sm2_sign), "seal-signature failed algorithm-not-allowed");
  info.version = 4;
  EXPECT_EQ(with_algorithm(oid::sm2_sign), "");
  EXPECT_EQ(with_algorithm("1.2.156.10197.1.502"), "seal-signature indeterminate algorithm-unsupported");
  EXPECT_EQ(with_algorithm("1.2.840.10045.4.3.2"), "seal-signature failed algorithm-key-mismatch");
}

TEST_F(SealSteps, ValidityIncludesBothEnds) {
  info.validity = {verified_at, verified_at};
  EXPECT_EQ(faults(verify_seal()), "");
  context.now = verified_at + std::chrono::seconds(1);
  EXPECT_EQ(faults(verify_seal()), "seal-validity failed seal-expired");
  context.now = verified_at - std::chrono::seconds(1);
  EXPECT_EQ(faults(verify_seal()), "seal-validity failed seal-not-yet-valid");
}

TEST_F(SealSteps, StatusIsRequiredOnlyUnderHrss) {
  context.seal_lists.clear();
  EXPECT_EQ(faults(verify_seal()), "seal-status indeterminate seal-status-unknown");
  info.version = 4;
  EXPECT_EQ(status_of(verify_seal(), "seal-status"), "skipped seal-status-not-checked");
  EXPECT_EQ(warnings(verify_seal()), "seal-status-not-checked");
  context.policy.seal_status = pki::Requirement::required;
  EXPECT_EQ(faults(verify_seal()), "seal-status indeterminate seal-status-unknown");
}

TEST_F(SealSteps, RevocationInAStaleListWinsOverAFreshCleanOne) {
  const seal::SealListPtr clean = context.seal_lists[0];
  set_seal_list({{seal_id, verified_at, "lost"}}, maker, issued);
  context.seal_lists.push_back(clean);
  context.policy.seal_status = pki::Requirement::optional;
  EXPECT_EQ(faults(verify_seal()), "seal-status failed seal-revoked");
}

TEST_F(SealSteps, ListsThatProveNothing) {
  const auto cause = [&] {
    const Result result = verify_seal();
    EXPECT_EQ(faults(result), "seal-status indeterminate seal-status-unknown");
    return code_name(result.find("seal-status")->outcome.message().value().causes.at(0).code);
  };
  set_seal_list({}, maker, issued);
  EXPECT_EQ(cause(), "evidence-stale");
  set_seal_list({{seal_id, signed_at, {}}}, owner);
  EXPECT_EQ(cause(), "seal-list-other-maker");
  const Party lookalike_root = demo::issue(ca_spec("测试根"), nullptr);
  set_seal_list({{seal_id, signed_at, {}}}, demo::issue(maker_spec(), &lookalike_root));
  EXPECT_EQ(cause(), "seal-list-not-authentic");
  const Party earlier = demo::issue(maker_spec(), &root);
  set_seal_list({}, earlier);
  EXPECT_EQ(faults(verify_seal()), "");
  revoke(earlier, signed_at);
  EXPECT_EQ(cause(), "seal-list-signer-unfit");
}

TEST_F(SealSteps, MakerDatesAreNeverExcusedForASealAlone) {
  info.version = 4;
  demo::CertificateSpec spec = maker_spec();
  spec.validity.end = verified_at - std::chrono::seconds(1);
  reissue_maker(spec);
  EXPECT_EQ(faults(verify_seal()), "maker-cert failed certificate-expired");
}

TEST_F(SealSteps, MakerKeyUsage) {
  info.version = 4;
  demo::CertificateSpec spec = maker_spec();
  spec.key_usage = pki::key_usage::key_encipherment;
  reissue_maker(spec);
  EXPECT_EQ(faults(verify_seal()), "maker-cert failed key-usage-wrong");
}

TEST_F(SealSteps, MakerRevoked) {
  revoke(maker, verified_at);
  EXPECT_EQ(faults(verify_seal()), "maker-revocation failed certificate-revoked");
}

TEST_F(SealSteps, AnExpectedSignerMustBeAnOwner) {
  context.expectations.signers = {{"owner", {owner.certificate}}};
  EXPECT_EQ(status_of(verify_seal(), "expectations"), "passed");
  context.expectations.seal_ids = {seal_id};
  EXPECT_EQ(faults(verify_seal()), "expectations indeterminate owner-only-listed");
  context.expectations.makers = {{"maker", {maker.certificate}}};
  EXPECT_EQ(faults(verify_seal()) + warnings(verify_seal()), "");
  context.expectations.signers = {{"maker", {maker.certificate}}};
  EXPECT_EQ(faults(verify_seal()), "expectations failed unexpected-party");
}

TEST(SealStatus, AnIdThatWasListedAsItWasTypedStillRevokes) {
  World world;
  world.set_seal_list({{to_lower(seal_id) + ' ', before_signing}}, world.maker);
  EXPECT_EQ(faults(world.verify_seal()), "seal-status failed seal-revoked");
}

}  // namespace
}  // namespace hrss::test
