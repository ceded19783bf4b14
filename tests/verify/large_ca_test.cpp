#include <gtest/gtest.h>

#include "der/writer.hpp"
#include "pki/standing.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

using der::context_primitive;
using der::element;
using der::sequence;

const std::string passed = "passed";
const std::string revoked = "failed certificate-revoked";
const std::string unknown = "indeterminate revocation-unknown";

/// The owner is under a CA that has no CRL yet.
class LargeCa : public testing::Test, public World {
 protected:
  LargeCa() : ca(demo::issue(ca_spec("CA"), &root)) {
    context.trust.intermediates = {ca.certificate};
    reissue_owner(owner_spec(), &ca);
  }

  std::string status() {
    const pki::Standing standing(owner.certificate, signed_at, context.trust, carried);
    Outcome outcome = standing.path_outcome();
    outcome.also(standing.revocation_outcome(pki::Requirement::required));
    const Result result{.steps = {{"standing", "", outcome}}};
    faults(result);
    return status_of(result, "standing");
  }

  Party carry(const demo::CertificateSpec& spec, const Party* issuer) {
    Party party = demo::issue(spec, issuer);
    carried.push_back(party.certificate);
    return party;
  }

  void publish(const demo::CrlSpec& spec, const Party& signer) {
    context.trust.crls.push_back(demo::issue_crl(spec, signer));
  }

  static demo::CrlSpec listing(const Party& party, Time time = before_signing, std::uint64_t reason = 1) {
    return {issued, lifetime.end, {{to_bytes(party.certificate->serial), time, reason}}};
  }

  static demo::CrlSpec scoped(const std::vector<Bytes>& fields, demo::CrlSpec spec = crl_spec()) {
    spec.extensions.push_back(extension(oid::issuing_distribution_point, true, sequence(fields)));
    return spec;
  }

  static demo::CrlSpec delta(std::uint64_t base, demo::CrlSpec spec = crl_spec()) {
    spec.number = base + 1;
    spec.extensions.push_back(extension(oid::delta_crl_indicator, true, der::integer(base)));
    return spec;
  }

  void give_owner(const pki::Extension& own) {
    demo::CertificateSpec spec = owner_spec();
    spec.extensions = {own};
    reissue_owner(spec, &ca);
  }

  Party ca;
  pki::Certificates carried;
};

TEST_F(LargeCa, ASeparateCrlKeyClearsAndRevokes) {
  const Party key = carry(ca_spec("CA"), &root);
  publish(crl_spec(), key);
  EXPECT_EQ(status(), passed);
  publish(crl_spec(), ca);
  publish(listing(owner), key);
  EXPECT_EQ(status(), revoked);
}

TEST_F(LargeCa, ASeparateCrlKeyMustBeFitInDateUnrevokedAndUnderTheSameAnchor) {
  demo::CertificateSpec spec = ca_spec("CA");
  spec.key_usage = pki::key_usage::digital_signature;
  publish(crl_spec(), carry(spec, &root));
  spec = ca_spec("CA");
  spec.validity.end = before_signing;
  publish(crl_spec(), carry(spec, &root));
  publish(crl_spec(), carry(ca_spec("CA"), nullptr));
  publish(crl_spec(), carry(ca_spec("CA"), &maker));
  publish(crl_spec(), carry(ca_spec("Another CA"), &root));
  const Party other_root = demo::issue(ca_spec("Other root"), nullptr);
  context.trust.anchors.push_back(other_root.certificate);
  publish(crl_spec(), other_root);
  publish(crl_spec(), carry(ca_spec("CA"), &other_root));
  const Party stolen = carry(ca_spec("CA"), &root);
  revoke(stolen, before_signing);
  publish(crl_spec(), stolen);
  publish(listing(owner), stolen);
  EXPECT_EQ(status(), unknown);
}

TEST_F(LargeCa, ANewKeyCannotVouchForItself) {
  const Party renewed = carry(ca_spec("CA"), &ca);
  publish(crl_spec(), renewed);
  EXPECT_EQ(status(), unknown);
  publish(scoped({hex("8201ff")}), ca);
  EXPECT_EQ(status(), passed);
  reissue_owner(owner_spec(), &renewed);
  EXPECT_EQ(status(), passed);
}

TEST_F(LargeCa, AKeyOfUnknownStatusStillRevokes) {
  publish(listing(owner), carry(ca_spec("CA"), &ca));
  EXPECT_EQ(status(), revoked);
}

TEST_F(LargeCa, ACrowdOfCertificatesCannotHideARevocation) {
  demo::CertificateSpec crowd = ca_spec("CA");
  crowd.key = maker.key;
  const Party stranger = demo::issue(ca_spec("Stranger"), nullptr);
  for (int i = 0; i < limits::path_attempts; ++i) carry(crowd, &stranger);
  publish(crl_spec(), ca);
  EXPECT_EQ(status(), passed);
  publish(listing(owner), carry(ca_spec("CA"), &root));
  EXPECT_EQ(status(), unknown);
}

TEST_F(LargeCa, OcspUnderAnotherKey) {
  const Party key = carry(ca_spec("CA"), &root);
  const Party responder = demo::issue(spec_with_purpose("OCSP", oid::purpose_ocsp_signing), &key);
  for (const Party* signer : {&key, &responder}) {
    set_root_crl(crl_spec());
    context.trust.ocsp_responses = {ocsp_response({.revoked_at = before_signing}, owner, ca, *signer)};
    EXPECT_EQ(status(), revoked);
    context.trust.ocsp_responses = {ocsp_response({}, owner, ca, *signer)};
    EXPECT_EQ(status(), passed);
    revoke(key, before_signing);
    EXPECT_EQ(status(), unknown);
  }
}

TEST_F(LargeCa, ADeltaRenewsOnlyItsOwnBase) {
  publish({lifetime.start, before_signing}, ca);
  publish(delta(2), ca);
  publish(delta(1, scoped({hex("8101ff")})), ca);
  EXPECT_EQ(status(), unknown);
  publish(delta(1), ca);
  EXPECT_EQ(status(), passed);
}

TEST_F(LargeCa, ADeltaLiftsOnlyAHoldAndOnlyFromThen) {
  const auto with = [&](std::uint64_t reason, Time lifted_at, const Party& signer) {
    context.trust.crls.resize(1);
    demo::CrlSpec base = listing(owner, before_signing, reason);
    base.this_update = before_signing;
    publish(base, ca);
    publish(delta(1, listing(owner, lifted_at, 8)), signer);
    return status();
  };
  EXPECT_EQ(with(6, after_signing, ca), revoked);
  EXPECT_EQ(with(6, before_signing, ca), revoked);
  EXPECT_EQ(with(1, signed_at, ca), revoked);
  EXPECT_EQ(with(6, signed_at, {ca.certificate, maker.key}), revoked);
  EXPECT_EQ(with(6, signed_at, ca), passed);
  publish(listing(owner, signed_at, 6), ca);
  EXPECT_EQ(status(), revoked);
}

TEST_F(LargeCa, TheSignOfASerialCountsOnlyInOneOctet) {
  const auto with = [&](const std::string& serial, const std::string& listed) {
    demo::CertificateSpec spec = owner_spec();
    spec.serial = hex(serial);
    reissue_owner(spec, &ca);
    std::vector<Bytes> fields = members_of(demo::issue_crl(crl_spec(), ca)->signature.message());
    fields.insert(fields.end() - 1,
                  sequence({sequence({element(der::Tag::integer, hex(listed)), der::x509_time(before_signing)})}));
    context.trust.crls.resize(1);
    context.trust.crls.push_back(pki::parse_crl(Blob(demo::sign_x509(sequence(fields), *ca.key))));
    return status();
  };
  EXPECT_EQ(with("ff", "ff"), passed);
  EXPECT_EQ(with("ff", "00ff"), revoked);
  EXPECT_EQ(with("ff01", "ff01"), revoked);
}

Bytes directory(ByteView encoded) { return element(der::context(4), encoded); }

TEST_F(LargeCa, PointsByDirectoryNameAndRelativeName) {
  const auto relative = [](const std::string& value) {
    return element(
        der::context(0),
        element(der::context(1), sequence({der::oid(oid::common_name), der::text(der::Tag::utf8_string, value)})));
  };
  std::vector<pki::Attribute> full = ca.certificate->subject.attributes;
  full.push_back({std::string(oid::common_name), "crl1"});
  const Bytes point = element(der::context(0), element(der::context(0), directory(pki::encode_name(full))));
  give_owner(extension(oid::crl_distribution_points, false, sequence({sequence({point})})));
  publish(scoped({relative("CRL2")}), ca);
  EXPECT_EQ(status(), unknown);
  publish(scoped({relative("CRL1")}), ca);
  EXPECT_EQ(status(), passed);
}

TEST_F(LargeCa, ReasonPartitionsMustAddUp) {
  publish(scoped({hex("83020560")}), ca);
  publish(scoped({hex("8302001f")}), ca);
  EXPECT_EQ(status(), unknown);
  publish(scoped({hex("8303070080")}), ca);
  EXPECT_EQ(status(), passed);
}

TEST_F(LargeCa, AnIndirectCrlCountsWhereTheCertificateNamesItsIssuer) {
  const Party lister = carry(ca_spec("Lister"), &root);
  const demo::CrlSpec indirect = scoped({hex("8401ff")});
  publish(indirect, lister);
  EXPECT_EQ(status(), unknown);
  give_owner(extension(oid::crl_distribution_points, false,
                       sequence({sequence({element(der::context(2), directory(lister.certificate->subject.der))})})));
  // Without certificateIssuer, an entry is about the lister's own certificate of that number.
  publish(scoped({hex("8401ff")}, listing(owner)), lister);
  EXPECT_EQ(status(), passed);
  const auto of_ca = extension(oid::certificate_issuer, true, sequence({directory(ca.certificate->subject.der)}));
  std::vector<Bytes> fields = members_of(demo::issue_crl(indirect, lister)->signature.message());
  fields.insert(fields.end() - 1,
                sequence({sequence({der::large_integer(owner.certificate->serial), der::x509_time(before_signing),
                                    pki::encode_extensions({of_ca})})}));
  context.trust.crls.push_back(pki::parse_crl(Blob(demo::sign_x509(sequence(fields), *lister.key))));
  EXPECT_EQ(status(), revoked);
}

pki::Extension policy(std::string_view id) {
  return extension(oid::certificate_policies, false, sequence({sequence({der::oid(id)})}));
}

pki::Extension explicit_policy() {
  return extension(oid::policy_constraints, true, sequence({der::integer(0, context_primitive(0))}));
}

TEST_F(LargeCa, ARequiredPolicyMustHoldAlongThePath) {
  const auto with = [&](const pki::Extensions& of_ca, std::string_view of_owner) {
    demo::CertificateSpec spec = ca_spec("Policy CA");
    spec.extensions = of_ca;
    ca = add_ca(spec, root);
    give_owner(policy(of_owner));
    return status();
  };
  const std::string refused = "failed policy-not-met";
  const auto mapping =
      extension(oid::policy_mappings, true, sequence({sequence({der::oid("2.999.1"), der::oid("2.999.2")})}));
  const auto no_any = extension(oid::inhibit_any_policy, true, der::integer(0));
  EXPECT_EQ(with({policy("2.999.1"), no_any}, "2.999.2"), passed);
  EXPECT_EQ(with({policy("2.999.1"), explicit_policy()}, "2.999.1"), passed);
  EXPECT_EQ(with({policy("2.999.1"), explicit_policy()}, "2.999.2"), refused);
  EXPECT_EQ(with({policy("2.999.1"), explicit_policy(), mapping}, "2.999.2"), passed);
  EXPECT_EQ(with({policy("2.999.1"), explicit_policy()}, "2.5.29.32.0"), passed);
  EXPECT_EQ(with({policy("2.999.1"), explicit_policy(), no_any}, "2.5.29.32.0"), refused);
  EXPECT_EQ(with({extension(oid::policy_constraints, true, der::null())}, "2.999.1"),
            "indeterminate policies-unreadable");
}

TEST_F(LargeCa, TheAnchorMayRequireAPolicy) {
  demo::CertificateSpec spec = ca_spec("Strict root");
  spec.extensions = {explicit_policy()};
  ca = demo::issue(spec, nullptr);
  context.trust.anchors = {ca.certificate};
  publish(crl_spec(), ca);
  reissue_owner(owner_spec(), &ca);
  EXPECT_EQ(status(), "failed policy-not-met");
  give_owner(policy("2.999.1"));
  EXPECT_EQ(status(), passed);
}

}  // namespace
}  // namespace hrss::test
