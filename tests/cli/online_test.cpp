#include "base/text.hpp"
#include "support/misbehaviour.hpp"
#include "support/office.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

class Online : public Office {
 protected:
  Online() {
    world.reissue_maker(local(World::maker_spec()));
    world.reissue_owner(local(World::owner_spec()));
    save_world();
    responder_box.write("root.pem", read("root.pem"));
    responder_box.write("root.key", world.root.key->to_pem());
  }

  [[nodiscard]] demo::CertificateSpec local(demo::CertificateSpec spec) const {
    spec.crl_address = server.url("/crl");
    spec.ocsp_address = server.url("/ocsp");
    return spec;
  }

  void serve_crl() { server.on("/crl", {to_bytes(world.context.trust.crls.back()->der)}); }

  /// `openssl ocsp` answers in SM2, from an index in which the owner has that status.
  void serve_ocsp(const std::string& owner_status = "V\t990101000000Z\t") {
    const auto line = [](const std::string& status, const Party& party, const std::string& subject) {
      return status + '\t' + to_upper(to_hex(party.certificate->serial)) + "\tunknown\t" + subject + '\n';
    };
    responder_box.write(
        "index", line("V\t990101000000Z\t", world.maker, "/CN=maker") + line(owner_status, world.owner, "/CN=owner"));
    server.on("/ocsp", [this](const HttpRequest& request) {
      responder_box.write("request", request.body);
      responder_box.must(
          "openssl ocsp -index index -CA root.pem -rsigner root.pem -rkey root.key -rmd sm3 "
          "-rsigopt distid:1234567812345678 -ndays 1 -reqin request -respout response");
      return HttpReply{responder_box.read("response")};
    });
  }

  [[nodiscard]] test::Run verify(const std::string& more) const {
    return tool("verify-sig --trust root.pem --seal-list seals.esrl " + more);
  }

  Sandbox responder_box;
  HttpServer server;
};

TEST_F(Online, NothingIsAskedWithoutTheFlagOrWithoutAPath) {
  serve_crl();
  EXPECT_EQ(verify("a.txt.ses").exit_code, 3);
  save("other", demo::issue(World::ca_spec("测试根"), nullptr));
  EXPECT_EQ(tool("verify-sig a.txt.ses --online --trust other.pem --chain root.pem").exit_code, 3);
  EXPECT_EQ(server.take_log(), "");
}

TEST_F(Online, ACrlIsFetchedOnceARun) {
  serve_crl();
  EXPECT_EQ(verify("--online a.txt.ses a.txt.ses a.txt.ses").exit_code, 0);
  EXPECT_EQ(server.take_log(), "/crl");
  world.revoke(world.owner, before_signing);
  serve_crl();
  EXPECT_EQ(verify("--online --crl root.crl a.txt.ses").step("signer-revocation"), "failed certificate-revoked");
}

TEST_F(Online, AnUnreachableOrStaleCrlFallsBackToOpensslsResponder) {
  serve_ocsp();
  EXPECT_EQ(verify("--online a.txt.ses a.txt.ses").exit_code, 0);
  EXPECT_EQ(server.take_log(), "/crl /ocsp /ocsp");
  world.set_root_crl({before_signing, before_signing});
  serve_crl();
  serve_ocsp("R\t990101000000Z\t260201000000Z,keyCompromise");
  EXPECT_EQ(verify("--online a.txt.ses").step("signer-revocation"), "failed certificate-revoked");
}

TEST_F(Online, AResponderThatKnowsOnlySha1IsAskedAgain) {
  server.on("/ocsp", [&](const HttpRequest& request) {
    const bool by_sm3 = as_text(request.body).find(as_text(hex("2a811ccf55018311"))) != std::string::npos;
    return HttpReply{
        by_sm3 ? hex("3003 0a0106")
               : to_bytes(ocsp_response({.digest = crypto::Digest::sha1}, world.maker, world.root, world.root)->der)};
  });
  EXPECT_EQ(tool("verify-seal seal.esl --online --trust root.pem --seal-list seals.esrl").exit_code, 0);
}

TEST_F(Online, AResponderThatRejectsSm3OutsideOcspIsAskedAgainOnce) {
  const std::string command = "verify-seal seal.esl --online --trust root.pem --seal-list seals.esrl";
  const HttpReply good{
      to_bytes(ocsp_response({.digest = crypto::Digest::sha1}, world.maker, world.root, world.root)->der)};
  for (const HttpReply& rejection : {HttpReply{.status = 400}, HttpReply{.body = {'<', 'p', '>'}}}) {
    server.on("/ocsp", [good, rejection](const HttpRequest& request) {
      return as_text(request.body).find(as_text(hex("2a811ccf55018311"))) != std::string::npos ? rejection : good;
    });
    EXPECT_EQ(tool(command).exit_code, 0);
    EXPECT_EQ(server.take_log(), "/crl /ocsp /ocsp");
  }
  server.on("/ocsp", HttpReply{.status = 500});
  EXPECT_EQ(verify("--online a.txt.ses").exit_code, 3);
  EXPECT_EQ(server.take_log(), "/crl /ocsp /ocsp");
}

TEST_F(Online, SavedEvidenceGivesTheSameStepsOffline) {
  serve_ocsp();
  server.on("/list", {read("seals.esrl")});
  const std::string common = "verify-sig a.txt.ses --trust root.pem ";
  for (const std::string folder : {"by-ocsp", "by-crl"}) {
    const test::Run online =
        tool(join({common, "--online --seal-list", server.url("/list"), "--save-evidence", folder}, " "));
    EXPECT_EQ(online.exit_code, 0);
    server.take_log();
    const test::Run offline = tool(common + "--at " + online.json("/verified_at") +
                                   join({"", "--crl", folder, "--ocsp", folder, "--seal-list", folder}, " "));
    EXPECT_EQ(offline.out, online.out);
    EXPECT_EQ(server.take_log(), "");
    serve_crl();
  }
  EXPECT_THAT(must("for f in by-ocsp/*.ocsp; do hrss-seal dump $f; done"), HasSubstr("certStatus [0] 0x  -- good"));
}

TEST_F(Online, AServerThatMisbehavesIsNamedAndNeverGivesValid) {
  for (const std::string target : {"/crl", "/ocsp"}) {
    for (const auto& [reply, cause] : misbehaviours(target)) {
      server.on(target, reply);
      const test::Run done = tool(
          "stamp a.txt -o new.ses --online --timeout 2 --save-evidence kept --trust root.pem --seal-list seals.esrl" +
          as_owner);
      EXPECT_EQ(done.error(), "3 not-stamped") << cause;
      EXPECT_THAT(done.err, testing::AllOf(HasSubstr(server.url(target)), HasSubstr(cause)));
      EXPECT_FALSE(has("new.ses"));
    }
  }
  EXPECT_EQ(must("ls kept"), "");
}

TEST_F(Online, AReplayedAnswerIsRefusedUnlessItRevokes) {
  const auto replay = [&](const OcspSpec& spec) {
    server.on("/ocsp", {to_bytes(ocsp_response(spec, world.owner, world.root, world.root)->der)});
    return verify("--online a.txt.ses");
  };
  const pki::Extensions old_nonce{extension(oid::ocsp_nonce, false, hex("0402 0102"))};
  for (const OcspSpec& spec :
       {OcspSpec{.extensions = old_nonce}, OcspSpec{.this_update = signed_at, .next_update = after_signing}}) {
    const test::Run done = replay(spec);
    EXPECT_EQ(done.step("signer-revocation"), "indeterminate revocation-unknown");
    EXPECT_THAT(done.out, HasSubstr("answer-replayed"));
  }
  EXPECT_EQ(replay({}).step("signer-revocation"), "passed");
  EXPECT_EQ(replay({.revoked_at = before_signing, .extensions = old_nonce}).exit_code, 1);
}

TEST_F(Online, OnlyHttpIsUsedAndProxiesComeFromTheEnvironment) {
  demo::CertificateSpec spec = local(World::maker_spec());
  spec.crl_address = "file://" + path("root.crl");
  world.reissue_maker(spec);
  save_world();
  const std::string command = "hrss-seal verify-seal seal.esl --online --trust root.pem --seal-list ";
  EXPECT_THAT(run(command + "seals.esrl").out, HasSubstr("not-http"));
  HttpServer proxy;
  proxy.on(server.url("/list"), {read("seals.esrl")});
  EXPECT_EQ(run("http_proxy=" + proxy.url("") + ' ' + command + server.url("/list")).step("seal-status"), "passed");
}

TEST_F(Online, ASealListAddressThatFailsIsIndeterminateUnderAnyProfile) {
  world.info.version = 4;
  save_world();
  const std::string command = "verify-seal seal.esl --trust root.pem --crl root.crl --seal-list ";
  const test::Run done = tool(command + server.url("/absent"));
  EXPECT_EQ(done.step("seal-status"), "indeterminate seal-status-unknown");
  EXPECT_THAT(done.out, HasSubstr("HTTP status 404"));
  EXPECT_EQ(tool(command + server.url("/absent") + " --seal-status optional").exit_code, 0);
  const test::Run secret = tool(command + "http://user:secret@127.0.0.1/");
  EXPECT_EQ(secret.error(), "2 url-with-credentials");
  EXPECT_THAT(secret.err, Not(HasSubstr("secret")));
}

}  // namespace
}  // namespace hrss::test
