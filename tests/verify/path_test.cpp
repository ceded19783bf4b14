#include <gtest/gtest.h>

#include "der/oids.hpp"
#include "der/writer.hpp"
#include "support/world.hpp"

namespace hrss::test {
namespace {

/// The owner's path varies; the maker's stays in order.
class Paths : public testing::Test, public World {
 protected:
  std::string with_ca(const demo::CertificateSpec& spec) {
    const Party ca = add_ca(spec, root);
    reissue_owner(owner_spec(), &ca);
    return faults(verify());
  }
};

TEST_F(Paths, NoAnchorIsIndeterminateAndRevocationIsNotPassed) {
  context.trust.intermediates = std::exchange(context.trust.anchors, {});
  EXPECT_EQ(status_of(verify(), "signer-cert"), "indeterminate root-not-trusted");
  EXPECT_EQ(status_of(verify(), "signer-revocation"), "skipped no-path");
  context.trust.intermediates.clear();
  EXPECT_EQ(status_of(verify(), "signer-cert"), "indeterminate no-anchors");
}

TEST_F(Paths, NamesTheMissingIssuer) {
  EXPECT_EQ(with_ca(ca_spec("Issuing CA")), "");
  context.trust.intermediates.clear();
  EXPECT_EQ(faults(verify()), "signer-cert indeterminate issuer-missing");
  EXPECT_NE(verify().find("signer-cert")->outcome.message()->text().find("CN=Issuing CA"), std::string::npos);
}

TEST_F(Paths, TriesEveryIssuerOfOneName) {
  const Party lookalike = demo::issue(ca_spec("测试根"), nullptr);
  context.trust.anchors = {lookalike.certificate};
  EXPECT_EQ(status_of(verify(), "signer-cert"), "indeterminate issuer-unverified");
  context.trust.anchors.push_back(root.certificate);
  EXPECT_EQ(faults(verify()), "");
}

TEST_F(Paths, AnyCertificateCanBeAnAnchor) {
  const Party stranger = demo::issue(ca_spec("Stranger"), nullptr);
  reissue_owner(owner_spec(), &stranger);
  context.trust.anchors.push_back(owner.certificate);
  EXPECT_EQ(faults(verify()), "");
  EXPECT_EQ(status_of(verify(), "signer-revocation"), "skipped certificate-is-anchor");
}

TEST_F(Paths, RsaAndEcdsaIssuers) {
  for (const crypto::KeyType type : {crypto::KeyType::rsa, crypto::KeyType::ecdsa}) {
    demo::CertificateSpec spec = ca_spec(std::string(crypto::key_type_name(type)));
    spec.key = crypto::PrivateKey::generate(type);
    EXPECT_EQ(with_ca(spec), "");
  }
}

TEST_F(Paths, ACaThatBeganLaterIsNoPath) {
  demo::CertificateSpec spec = ca_spec("Tax root");
  spec.key = crypto::PrivateKey::generate();
  const Party own_root = demo::issue(spec, nullptr);
  spec.validity.start = after_signing;
  EXPECT_EQ(with_ca(spec), "signer-cert indeterminate issuer-began-later");
  context.trust.anchors.push_back(own_root.certificate);
  EXPECT_EQ(faults(verify()), "");
}

TEST_F(Paths, IssuerMustBeACa) {
  demo::CertificateSpec spec = ca_spec("CA");
  spec.basic_constraints.reset();
  EXPECT_EQ(with_ca(spec), "signer-cert failed issuer-not-ca");
  spec.basic_constraints = pki::BasicConstraints{};
  EXPECT_EQ(with_ca(spec), "signer-cert failed issuer-not-ca");
}

TEST_F(Paths, IssuerNeedsKeyCertSign) {
  demo::CertificateSpec spec = ca_spec("CA");
  spec.key_usage = pki::key_usage::crl_sign;
  EXPECT_EQ(with_ca(spec), "signer-cert failed issuer-key-usage");
}

TEST_F(Paths, PathLengthCountsForTheAnchorToo) {
  demo::CertificateSpec spec = ca_spec("Upper");
  spec.basic_constraints->path_length = 0;
  const Party upper = add_ca(spec, root);
  const Party lower = add_ca(ca_spec("Lower"), upper);
  reissue_owner(owner_spec(), &lower);
  EXPECT_EQ(faults(verify()), "signer-cert failed path-too-long");
  context.trust.anchors.push_back(upper.certificate);
  EXPECT_EQ(faults(verify()), "signer-cert failed path-too-long");
}

TEST_F(Paths, AnExpiredCaFailsUnlessItWasRenewed) {
  demo::CertificateSpec spec = ca_spec("CA");
  spec.key = crypto::PrivateKey::generate();
  spec.validity.end = before_signing;
  with_ca(spec);
  EXPECT_EQ(status_of(verify(), "signer-cert"), "failed issuer-not-valid");
  spec.validity = lifetime;
  add_ca(spec, root);
  EXPECT_EQ(faults(verify()), "");
}

TEST_F(Paths, UnknownCriticalExtensions) {
  demo::CertificateSpec spec = ca_spec("CA");
  spec.extensions = {extension(oid::certificate_policies, true, der::sequence({der::sequence({der::oid("2.999.5")})}))};
  EXPECT_EQ(with_ca(spec), "");
  spec.extensions = {extension("2.999.1", true, der::null())};
  EXPECT_EQ(with_ca(spec), "signer-cert failed certificate-unknown-critical");
}

TEST_F(Paths, NameConstraints) {
  const auto permitting = [&](const std::string& organization) {
    std::vector<pki::Attribute> subtree = name(organization, "");
    subtree.pop_back();
    const Bytes permitted =
        der::element(der::context(0), der::sequence({der::element(der::context(4), pki::encode_name(subtree))}));
    demo::CertificateSpec spec = ca_spec("CA");
    spec.extensions = {extension(oid::name_constraints, true, der::sequence({permitted}))};
    return with_ca(spec);
  };
  EXPECT_EQ(permitting(owner_code + "测试单位"), "");
  EXPECT_EQ(permitting("Other"), "signer-cert failed name-not-permitted");
}

TEST_F(Paths, AlternativeNamesThatCannotBeReadMeetNoConstraint) {
  const auto host = [](const std::string& text) {
    return der::element(der::context_primitive(2), to_bytes(as_bytes(text)));
  };
  demo::CertificateSpec spec = ca_spec("CA");
  spec.extensions = {extension(oid::name_constraints, true,
                               der::sequence({der::element(der::context(0), der::sequence({host("ok.test")}))}))};
  const Party ca = add_ca(spec, root);
  const auto with_names = [&](const std::vector<Bytes>& names) {
    demo::CertificateSpec own = owner_spec();
    own.extensions = {extension(oid::subject_alt_name, false, der::sequence(names))};
    reissue_owner(own, &ca);
    return faults(verify());
  };
  EXPECT_EQ(with_names({host("ok.test")}), "");
  EXPECT_EQ(with_names({host("bad.test"), hex("890100")}), "signer-cert failed name-not-permitted");
}

TEST_F(Paths, ALookAlikeKeyLeavesNoMarkOnLaterChecks) {
  demo::CertificateSpec spec = ca_spec("CA");
  spec.key = crypto::PrivateKey::generate(crypto::KeyType::ecdsa);
  const Party ca = add_ca(spec, root);
  reissue_owner(owner_spec(), &ca);
  const auto look_alike = crypto::PublicKey::sm2(Blob(to_bytes(ca.certificate->key.encoded())));
  EXPECT_FALSE(owner.certificate->signature.verify(look_alike).is_passed());
  EXPECT_EQ(faults(verify()), "");
  EXPECT_FALSE(owner.certificate->signature.verify(look_alike).is_passed());
}

TEST_F(Paths, NamesMatchAcrossCaseSpacesAndStringTypes) {
  demo::CertificateSpec spec = ca_spec("Issuing  CA");
  spec.key = crypto::PrivateKey::generate();
  EXPECT_EQ(with_ca(spec), "");
  spec.subject.back() = {std::string(oid::common_name), "issuing ca", der::Tag::printable_string};
  context.trust.intermediates = {demo::issue(spec, &root).certificate};
  EXPECT_EQ(faults(verify()), "");
}

TEST_F(Paths, ACrossSignedTangleEndsAtTheWorkLimit) {
  demo::CertificateSpec spec = ca_spec("Tangle");
  spec.key = crypto::PrivateKey::generate();
  const Party tangle = demo::issue(spec, nullptr);
  for (int i = 0; i < 30; ++i) add_ca(spec, tangle);
  reissue_owner(owner_spec(), &tangle);
  EXPECT_EQ(faults(verify()), "signer-cert indeterminate limit-path-work");
}

}  // namespace
}  // namespace hrss::test
