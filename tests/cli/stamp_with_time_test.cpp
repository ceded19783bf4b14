#include "support/misbehaviour.hpp"
#include "support/office.hpp"
#include "support/openssl_authority.hpp"

namespace hrss::test {
namespace {

class StampWithTime : public Office {
 protected:
  void serve(const OpensslAuthority& from, const std::string& clock = "") {
    server.on("/tsa", [&from, clock](const HttpRequest& request) { return from.reply(request.body, clock); });
  }

  [[nodiscard]] test::Run stamp(const std::string& more = "") const {
    return tool("stamp a.txt -o new.ses --force --tsa " + server.url("/tsa") + as_owner + evidence + more);
  }

  [[nodiscard]] std::string refusal(const std::string& cause, const std::string& more = "") const {
    const test::Run done = stamp(more);
    EXPECT_THAT(done.err, HasSubstr(cause));
    EXPECT_FALSE(has("new.ses"));
    return std::to_string(done.exit_code) + ' ' + done.step("timestamp");
  }

  [[nodiscard]] test::Run verify() const {
    return tool("verify-sig new.ses --data a.txt --strict --require-timestamp" + evidence);
  }

  OpensslAuthority authority{world.root, crypto::KeyType::ecdsa};
  OpensslAuthority rsa_authority{world.root, crypto::KeyType::rsa};
  HttpServer server;
};

TEST_F(StampWithTime, OpensslsTokensVerifyAndShowInTheReportAndTheDump) {
  for (const OpensslAuthority* each : {&authority, &rsa_authority}) {
    serve(*each);
    EXPECT_EQ(stamp("--tsa-policy 2.999.2").step("timestamp"), "passed");
    const test::Run done = verify();
    EXPECT_EQ(done.exit_code, 0) << done.out;
    EXPECT_EQ(done.json("/results/0/signed_at_basis"), "timestamp");
    EXPECT_EQ(done.json("/results/0/timestamp/policy"), "2.999.2");
    EXPECT_EQ(done.json("/results/0/timestamp/authority/name"), "OpenSSL TSA (Example)");
  }
  EXPECT_THAT(must("hrss-seal dump new.ses --extract timestamp -o token; hrss-seal dump token"),
              HasSubstr("genTime GeneralizedTime"));
  EXPECT_THAT(must("openssl ts -reply -token_in -in token -text"), HasSubstr("Hash Algorithm: sm3"));
  EXPECT_EQ(tool("verify-sig a.txt.ses").json("/results/0/signed_at_basis"), "signer-claim");
}

TEST_F(StampWithTime, CredentialsComeFromAFileAndStayWithTheirHost) {
  std::string seen;
  HttpServer elsewhere;
  elsewhere.on("/tsa", [&](const HttpRequest& request) {
    seen += request.head.find("Authorization") == std::string::npos ? "none" : "leaked";
    return authority.reply(request.body);
  });
  server.on("/tsa", [&](const HttpRequest& request) {
    const bool known = request.head.find("Authorization: Basic " + to_base64(as_bytes("me:p:w"))) != std::string::npos;
    return known ? HttpReply{.status = 302, .location = elsewhere.url("/tsa")} : HttpReply{.status = 401};
  });
  EXPECT_EQ(refusal("HTTP status 401"), "3 indeterminate fetch-failed");
  write("login", "\uFEFFme:p:w\r\n");
  EXPECT_EQ(stamp("--tsa-credentials login").exit_code, 0);
  EXPECT_EQ(elsewhere.take_log(), "/tsa");
  EXPECT_EQ(seen, "none");
}

TEST_F(StampWithTime, WaitsForAnAuthorityThatIsSlightlyBehindAndRefusesOneFarBehind) {
  serve(authority, "-1h");
  EXPECT_EQ(refusal("clock"), "1 failed clock-ahead");
  serve(authority, "-3s");
  EXPECT_EQ(stamp().exit_code, 0);
  EXPECT_EQ(verify().exit_code, 0);
}

TEST_F(StampWithTime, RefusesATokenThatAVerifierWouldTakeToBeFromTheFuture) {
  serve(authority, "+1h");
  EXPECT_EQ(refusal("clocks"), "3 indeterminate time-stamp-in-future");
}

TEST_F(StampWithTime, AMisbehavingAuthorityLeavesNoFile) {
  for (const auto& [reply, cause] : misbehaviours("/tsa")) {
    server.on("/tsa", reply);
    EXPECT_THAT(refusal(cause, "--timeout 2"), testing::StartsWith("3 indeterminate"));
  }
}

TEST_F(StampWithTime, ChecksStatusNonceImprintAndTrust) {
  serve(authority);
  EXPECT_EQ(refusal("unacceptedPolicy", "--tsa-policy 2.999.9"), "3 indeterminate answer-unusable");
  server.on("/tsa", authority.reply(pki::encode_time_stamp_request(hex("00"), hex("01"), std::nullopt)));
  EXPECT_EQ(refusal("replayed"), "1 failed answer-unusable");
  server.on("/tsa", [&](const HttpRequest& request) {
    return authority.reply(
        pki::encode_time_stamp_request(hex("00"), der::peek(request.body, {2})->content, std::nullopt));
  });
  EXPECT_EQ(refusal("other bytes"), "1 failed answer-unusable");
  const OpensslAuthority stranger(demo::issue(World::ca_spec("Stranger"), nullptr), crypto::KeyType::ecdsa);
  serve(stranger);
  EXPECT_EQ(refusal("CN=Stranger"), "3 indeterminate time-stamp-authority-unproven");
}

TEST_F(StampWithTime, TheAuthorityIsNotAskedWhenTheChecksFail) {
  serve(authority);
  EXPECT_EQ(tool("stamp a.txt -o new.ses --tsa " + server.url("/tsa") + as_owner).exit_code, 3);
  EXPECT_EQ(server.take_log(), "");
  EXPECT_EQ(tool("stamp a.txt -o new.ses --require-timestamp" + as_owner + evidence).error(), "1 time-stamp-required");
  EXPECT_EQ(tool("stamp a.txt -o new.ses --tsa file:///dev/null" + as_owner).error(), "2 bad-option-value");
}

}  // namespace
}  // namespace hrss::test
