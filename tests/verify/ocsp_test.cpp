#include <gtest/gtest.h>

#include "der/writer.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

class Ocsp : public testing::Test, public World {
 protected:
  Ocsp() { context.trust.crls.clear(); }

  /// The status of the maker's revocation, or the innermost reason why it is unknown.
  std::string with(const OcspSpec& spec, const Party& signer) {
    context.trust.ocsp_responses = {ocsp_response(spec, maker, root, signer)};
    return outcome();
  }

  std::string outcome() {
    const Result result = verify_seal();
    faults(result);
    const Outcome& step = result.find("maker-revocation")->outcome;
    if (step.status() != Status::indeterminate) return status_of(result, "maker-revocation");
    const Message* cause = &step.message().value();
    while (!cause->causes.empty()) cause = cause->causes.data();
    return code_name(cause->code);
  }

  demo::CertificateSpec responder_spec = spec_with_purpose("OCSP", oid::purpose_ocsp_signing);
};

TEST_F(Ocsp, EachKindOfCertificateId) {
  for (const crypto::Digest digest : {crypto::Digest::sm3, crypto::Digest::sha1, crypto::Digest::sha256}) {
    EXPECT_EQ(with({.digest = digest}, root), "passed");
  }
}

TEST_F(Ocsp, RevokedUnknownAndLater) {
  EXPECT_EQ(with({.revoked_at = verified_at}, root), "failed certificate-revoked");
  EXPECT_EQ(with({.unknown = true}, root), "ocsp-certificate-unknown");
  EXPECT_EQ(with({.revoked_at = verified_at + std::chrono::seconds(1)}, root), "passed");
  EXPECT_EQ(warnings(verify_seal()), "certificate-revoked-later");
}

TEST_F(Ocsp, AnEarlierInvalidityDateIsAWarning) {
  const pki::Extension date = extension(oid::invalidity_date, false, der::generalized_time(signed_at));
  EXPECT_EQ(with({.revoked_at = verified_at + std::chrono::seconds(1), .answer_extensions = {date}}, root), "passed");
  EXPECT_EQ(warnings(verify_seal()), "certificate-revoked-later invalid-before-revocation");
}

TEST_F(Ocsp, AStaleRevocationWinsOverAFreshCrl) {
  set_root_crl(crl_spec());
  EXPECT_EQ(with({.this_update = signed_at, .next_update = signed_at, .revoked_at = before_signing}, root),
            "failed certificate-revoked");
}

TEST_F(Ocsp, WithoutNextUpdateItLastsFiveMinutes) {
  EXPECT_EQ(with({.this_update = verified_at - std::chrono::seconds(300), .next_update = std::nullopt}, root),
            "passed");
  EXPECT_EQ(with({.this_update = verified_at - std::chrono::seconds(301), .next_update = std::nullopt}, root),
            "evidence-stale");
  EXPECT_EQ(with({.this_update = add_years(lifetime.end, 1)}, root), "evidence-after-expiry");
}

TEST_F(Ocsp, OnlyTheIssuerOrItsResponderCounts) {
  EXPECT_EQ(with({}, demo::issue(responder_spec, &root)), "passed");
  EXPECT_EQ(with({}, maker), "ocsp-responder-not-delegated");
  EXPECT_EQ(with({}, {root.certificate, maker.key}), "ocsp-signer-unknown");
  const Party lookalike = demo::issue(ca_spec("测试根"), nullptr);
  EXPECT_EQ(with({.revoked_at = signed_at}, demo::issue(responder_spec, &lookalike)), "ocsp-signer-unknown");
  const Party sub_ca = add_ca(ca_spec("Sub"), root);
  EXPECT_EQ(with({}, demo::issue(responder_spec, &sub_ca)), "ocsp-signer-unknown");
}

TEST_F(Ocsp, AnExpiredOrRevokedResponderDoesNot) {
  const Party responder = demo::issue(responder_spec, &root);
  responder_spec.validity.end = signed_at;
  EXPECT_EQ(with({}, demo::issue(responder_spec, &root)), "certificate-expired");
  context.trust.ocsp_responses = {ocsp_response({}, maker, root, responder)};
  demo::CrlSpec stale{issued, issued, {{to_bytes(responder.certificate->serial), verified_at}}};
  set_root_crl(stale);
  EXPECT_EQ(status_of(verify_seal(), "maker-revocation"), "indeterminate revocation-unknown");
}

TEST_F(Ocsp, AnswersThatSayNothing) {
  EXPECT_EQ(with({.extensions = {extension("2.999.1", true, der::null())}}, root), "evidence-unknown-critical");
  context.trust.ocsp_responses = {ocsp_response({}, owner, root, root), ocsp_response({}, maker, owner, root)};
  EXPECT_EQ(outcome(), "crl-address");
  context.trust.ocsp_responses = {pki::parse_ocsp_response(Blob(hex("3003 0a0103")))};
  EXPECT_EQ(outcome(), "ocsp-not-successful");
}

}  // namespace
}  // namespace hrss::test
