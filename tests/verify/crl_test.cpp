#include <gtest/gtest.h>

#include "der/oids.hpp"
#include "der/writer.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

using der::context_primitive;

class Crls : public testing::Test, public World {
 protected:
  /// Why the root's CRL proves nothing about the owner, or the step's status if it does.
  std::string gap_with(const demo::CrlSpec& spec) {
    set_root_crl(spec);
    return gap();
  }

  std::string gap() {
    const Result result = verify();
    faults(result);
    const Outcome& outcome = result.find("signer-revocation")->outcome;
    if (outcome.status() != Status::indeterminate) return status_of(result, "signer-revocation");
    return code_name(outcome.message()->causes.at(0).code);
  }

  std::string gap_with_scope(const Bytes& fields, bool critical = true) {
    demo::CrlSpec spec = crl_spec();
    spec.extensions = {extension(oid::issuing_distribution_point, critical, der::sequence({fields}))};
    return gap_with(spec);
  }
};

Bytes point(const std::string& address) {
  return der::element(der::context(0), der::element(der::context(0), der::text(context_primitive(6), address)));
}

TEST_F(Crls, MissingEvidenceNamesTheAddressAndTheFlag) {
  context.trust.crls.clear();
  EXPECT_EQ(status_of(verify(), "signer-revocation"), "indeterminate revocation-unknown");
  const std::string text = verify().find("signer-revocation")->outcome.message()->text();
  EXPECT_NE(text.find("http://crl.example.invalid/root.crl"), std::string::npos);
  EXPECT_NE(text.find("--revocation optional"), std::string::npos);
  context.policy.revocation = pki::Requirement::optional;
  EXPECT_EQ(status_of(verify(), "signer-revocation"), "skipped revocation-not-checked");
  EXPECT_EQ(faults(verify()) + warnings(verify()), "revocation-not-checked revocation-not-checked");
}

TEST_F(Crls, MustReachTheSigningTime) {
  EXPECT_EQ(gap_with({before_signing, signed_at}), "passed");
  EXPECT_EQ(gap_with({before_signing, signed_at - std::chrono::seconds(1)}), "evidence-stale");
  EXPECT_EQ(gap_with({issued, std::nullopt}), "crl-without-next-update");
}

TEST_F(Crls, OneFromAfterTheCertificateExpiredProvesNothing) {
  demo::CertificateSpec spec = owner_spec();
  spec.validity.end = after_signing;
  reissue_owner(spec);
  EXPECT_EQ(gap(), "evidence-after-expiry");
}

TEST_F(Crls, AnInvalidityDateUpToTheSigningTimeIsAWarning) {
  const auto with_date = [&](const Bytes& date) {
    const Bytes entry =
        der::sequence({der::element(der::Tag::integer, owner.certificate->serial), der::x509_time(after_signing),
                       pki::encode_extensions({extension(oid::invalidity_date, false, date)})});
    std::vector<Bytes> fields = members_of(demo::issue_crl(crl_spec(), root)->signature.message());
    fields.insert(fields.end() - 1, der::sequence({entry}));
    context.trust.crls = {pki::parse_crl(Blob(demo::sign_x509(der::sequence(fields), *root.key)))};
    return faults(verify()) + warnings(verify());
  };
  EXPECT_EQ(with_date(der::generalized_time(signed_at)), "certificate-revoked-later invalid-before-revocation");
  EXPECT_EQ(with_date(der::generalized_time(signed_at + std::chrono::seconds(1))), "certificate-revoked-later");
  EXPECT_EQ(with_date(der::null()), "certificate-revoked-later");
}

TEST_F(Crls, AForgedOneNeitherClearsNorRevokes) {
  demo::CrlSpec spec = crl_spec();
  spec.entries = {{to_bytes(owner.certificate->serial), before_signing}};
  context.trust.crls = {demo::issue_crl(spec, {root.certificate, maker.key})};
  EXPECT_EQ(gap(), "crl-not-authentic");
}

TEST_F(Crls, TheIssuerNeedsCrlSign) {
  demo::CertificateSpec spec = ca_spec("CA");
  spec.key_usage = pki::key_usage::key_cert_sign;
  const Party ca = add_ca(spec, root);
  reissue_owner(owner_spec(), &ca);
  EXPECT_EQ(gap(), "crl-not-authentic");
}

TEST_F(Crls, ADeltaRevokesButDoesNotClear) {
  demo::CrlSpec spec = crl_spec();
  spec.extensions = {extension(oid::delta_crl_indicator, true, der::integer(1))};
  EXPECT_EQ(gap_with(spec), "crl-is-delta");
  spec.entries = {{to_bytes(owner.certificate->serial), before_signing, 8}};
  EXPECT_EQ(gap_with(spec), "crl-is-delta");
  spec.entries[0].reason = 1;
  EXPECT_EQ(gap_with(spec), "failed certificate-revoked");
}

TEST_F(Crls, Partitions) {
  EXPECT_EQ(gap_with_scope(point("http://crl.example.invalid/root.crl")), "passed");
  EXPECT_EQ(gap_with_scope(point("http://crl.example.invalid/other.crl")), "crl-other-partition");
  EXPECT_EQ(gap_with_scope(hex("8101ff")), "passed");
  EXPECT_EQ(gap_with_scope(hex("8201ff")), "crl-other-partition");
  EXPECT_EQ(gap_with_scope(hex("83020640")), "crl-other-partition");
  EXPECT_EQ(gap_with_scope(hex("0500"), false), "evidence-unknown-critical");
}

TEST_F(Crls, UnknownCriticalExtension) {
  demo::CrlSpec spec = crl_spec();
  spec.extensions = {extension("2.999.1", true, der::null())};
  EXPECT_EQ(gap_with(spec), "evidence-unknown-critical");
}

TEST_F(Crls, AHoldWinsOverALaterCleanCrlEvenWhenOptional) {
  revoke(owner, before_signing, 6);
  context.trust.crls.insert(context.trust.crls.begin(), demo::issue_crl({verified_at, lifetime.end}, root));
  context.policy.revocation = pki::Requirement::optional;
  EXPECT_EQ(gap(), "failed certificate-revoked");
}

TEST_F(Crls, EveryCaBelowTheAnchorNeedsEvidence) {
  const Party ca = add_ca(ca_spec("CA"), root);
  reissue_owner(owner_spec(), &ca);
  revoke(ca, before_signing);
  EXPECT_EQ(gap(), "failed certificate-revoked");
  context.trust.crls.pop_back();
  EXPECT_EQ(status_of(verify(), "signer-revocation"), "indeterminate revocation-unknown");
}

TEST_F(Crls, FindsOneSerialAmongMany) {
  demo::CrlSpec spec = crl_spec();
  for (int i = 0; i < 300; ++i)
    spec.entries.push_back({crypto::random_bytes(1 + static_cast<std::size_t>(i % 12)), before_signing});
  EXPECT_EQ(gap_with(spec), "passed");
  spec.entries[150].serial = to_bytes(owner.certificate->serial);
  EXPECT_EQ(gap_with(spec), "failed certificate-revoked");
}

}  // namespace
}  // namespace hrss::test
