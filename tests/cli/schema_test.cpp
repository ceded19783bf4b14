// The lines of list-keys are checked in keys_test.cpp, which has the USB key.
#include "support/schema.hpp"

#include "support/ofd_files.hpp"
#include "support/office.hpp"
#include "support/openssl_authority.hpp"

namespace hrss::test {
namespace {

class Schema : public Office {
 protected:
  Schema() { must("hrss-seal demo . --force"); }

  /// The output must conform, and have each of the `fields`, so that their part of the schema was used.
  void check(const std::string& arguments, int exit_code, const std::vector<std::string>& fields) const {
    const test::Run done = tool(arguments);
    EXPECT_EQ(done.exit_code, exit_code) << arguments << '\n' << done.err;
    for (const std::string& field : fields) EXPECT_THAT(done.out, HasSubstr('"' + field + "\":")) << arguments;
    EXPECT_EQ(schema_errors(done.out), "") << arguments;
  }

  /// The errors in a valid report after sed has changed it.
  [[nodiscard]] std::string errors_after(const std::string& change, UnknownFields unknown) const {
    return schema_errors(must("hrss-seal verify-sig stamped.ofd" + evidence + "| sed '" + change + "'"), unknown);
  }
};

TEST_F(Schema, FitsEachVerdictOfTheVerifyingCommands) {
  must(
      "mkdir roots; cp root.pem roots; head -c 300 root.crl >roots/cut; head -c 300 root.pem >roots/cut.pem; : >empty");
  check("verify-seal seal.esl" + evidence, 0, {"seal", "maker"});
  check("verify-seal seal.esl empty root.pem --trust roots --lang zh", 1, {"notices", "evidence"});
  check("verify-sig letter.txt.ses stamped.ofd" + evidence, 0, {"signer", "signed_at", "entry", "stamps"});
  check("verify-sig tampered.txt.ses tampered.ofd letter.ofd empty" + evidence, 1, {"code"});
  check("verify-sig stamped.pdf" + evidence, 0, {"entry", "document", "stamps", "width"});
  check("verify-sig tampered.pdf letter.pdf" + evidence, 1, {"code"});
  check("verify-sig stamped.ofd", 3, {"code"});
  check("verify-sig absent", 2, {"error"});
}

TEST_F(Schema, FitsStampsAndRefusals) {
  check("stamp letter.txt -o new.ses" + as_owner + evidence, 0, {"output"});
  check("stamp letter.ofd --keyword 盖章 -o new.ofd" + as_owner + evidence, 0, {"output"});
  check("stamp letter.pdf --position 100,100 -o new.pdf" + as_owner + evidence, 0, {"output"});
  write("two.ofd", zip_files(full_document()));
  must("hrss-seal stamp two.ofd --straddle right -o across.ofd" + as_owner + evidence);
  check("verify-sig across.ofd" + evidence, 0, {"clip"});
  check("stamp letter.txt -o refused.ses" + as_owner, 3, {"code"});
  const std::string batch = "stamp letter.ofd tampered.ofd --out-dir out" + as_owner + evidence;
  check(batch, 1, {"output", "causes"});
  check(batch + "absent", 2, {"notices", "error"});
}

TEST_F(Schema, FitsATimeStamp) {
  save_world();
  const OpensslAuthority authority{world.root, crypto::KeyType::ecdsa};
  HttpServer server;
  server.on("/tsa", [&](const HttpRequest& request) { return authority.reply(request.body); });
  check("stamp a.txt -o new.ses --tsa " + server.url("/tsa") + as_owner + evidence, 0, {"gen_time", "authority"});
}

TEST_F(Schema, FitsCertificateChecksAndRules) {
  write("other.pem", der::to_pem("CERTIFICATE", world.owner.certificate->der));
  check("check-cert root.pem owner.pem root.crl --trust root.pem --crl root.crl", 0, {"profile_reason", "decoded"});
  check("check-cert other.pem --profile cardholder", 1, {"certificate", "causes", "step"});
  check("check-cert --list-rules", 0, {"clauses"});
}

TEST_F(Schema, FitsReceipts) {
  check("make-seal --id 12990000MBDEM00030002 --name 章 --type 4 --picture seal.png --owner owner.pem -o new.esl" +
            as_maker,
        0, {"seal", "maker"});
  check("revoke-seal unusual --list seals.esrl" + as_maker, 0, {"list", "code"});
}

TEST_F(Schema, FitsDumps) {
  must("head -c 500 seal.esl >cut.esl; (cat seal.esl; head -c 4 /dev/zero) >padded.esl");
  check("dump stamped.ofd --format json", 0, {"entry", "stamps", "children", "hex", "shortened", "meaning"});
  check("dump stamped.pdf --format json", 0, {"entry", "stamps", "children"});
  check("dump padded.esl --format json", 0, {"deviations"});
  check("dump cut.esl --format json", 1, {"damage"});
}

TEST_F(Schema, RefusesWhatNoReportSays) {
  for (const auto& [change, error] : {std::pair{R"(s/"valid"/"fine"/)", "$.verdict"},
                                      {R"(s/"passed"/"failed"/)", "'code' is a required property"},
                                      {R"(s/"verified_at":"/&T/)", "$.verified_at"},
                                      {R"(s/"page":1/"page":0/)", "stamps[0].page"},
                                      {R"(s/"results"/"outcomes"/)", "'results' is a required property"},
                                      {"s,report/1,report/2,", "$.schema"}}) {
    EXPECT_THAT(errors_after(change, UnknownFields::allowed), HasSubstr(error));
  }
}

TEST_F(Schema, AsPublishedAllowsFieldsOfLaterReleases) {
  const std::string change = R"(s/"steps"/"later":1,&/)";
  EXPECT_EQ(errors_after(change, UnknownFields::allowed), "");
  EXPECT_THAT(errors_after(change, UnknownFields::refused), HasSubstr("'later' was unexpected"));
}

}  // namespace
}  // namespace hrss::test
