#include "base/text.hpp"
#include "der/oids.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class ManySeals : public Office {
 protected:
  [[nodiscard]] test::Run make(const std::string& table, const std::string& convert = "cat") const {
    write("plain.csv", table);
    must("rm -rf out && mkdir -p in/certs && cp owner.pem in/certs && cp seal.png in && " + convert +
         " <plain.csv >in/seals.csv");
    return tool("make-seal --from in/seals.csv --out-dir out --picture seal.png --type official" + as_maker);
  }

  const std::string second_id = owner_code + "002";
};

TEST_F(ManySeals, ATableIsReadAsSpreadsheetsSaveIt) {
  const std::string table = "2026 年制章清单,,,\r\n\r\n序号,印章编码（必填）,印章名称,所有者,印章类型,有效期至\r\n1,'" +
                            to_lower(seal_id) + ",甲单位,certs\\owner.pem,,2028/1/1\r\n,,,,,\r\n2," + second_id +
                            ",\"乙\"\"单位\"\"\",certs/owner.pem,合同专用章\r\n";
  for (const char* convert : {"cat", "iconv -t GBK", "tr , '\\t' <plain.csv | iconv -t UTF-16 >in/seals.csv #",
                              "sed '1s/^/sep=;\\n/; s/,/;/g'", "tr -d '\\n'"}) {
    const test::Run done = make(table, convert);
    ASSERT_EQ(done.exit_code, 0) << convert << done.err;
    EXPECT_EQ(done.json("/seal/name") + done.json("/seal/type") + done.json("/seal/valid_to"),
              "甲单位12028-01-01T15:59:59Z")
        << convert;
    EXPECT_EQ(done.json("/seal/name", 1) + done.json("/seal/type", 1) + done.json("/output", 1),
              "乙\"单位\"4out/" + second_id + ".esl");
    EXPECT_THAT(done.err, HasSubstr("\"序号\""));
    EXPECT_THAT(tool("verify-seal out --strict --at 2026-06-01" + evidence).err, HasSubstr("Valid: 2"));
  }
}

TEST_F(ManySeals, EveryFaultIsListedByItsLineAndNothingIsWritten) {
  const test::Run done =
      make("id,name,owner,valid-to\n" + seal_id + ",good,certs/owner.pem\n1.2E+20,a,certs/owner.pem\n\n" + seal_id +
           ",again,certs/owner.pem\n" + second_id +
           ",,absent.pem,1/2/2028\n12100000717825712K001,other,certs/owner.pem\nx,a,b,c,d\n");
  EXPECT_EQ(done.error(), "1 table-refused");
  EXPECT_THAT(done.err, testing::ContainsRegex("Line 3: The spreadsheet.*Line 5: [^\n]*line 2.*Line 6: --name.*Line 6: "
                                               "--valid-to.*Line 6: [^\n]*absent.pem.*"
                                               "Line 7: [^\n]*credit code.*Line 8: It has more cells"));
  EXPECT_THAT(done.err, Not(HasSubstr("Line 2")));
  EXPECT_FALSE(has("out"));
}

TEST_F(ManySeals, DatesAreReadWhereTheColumnLeavesNoDoubt) {
  const auto first_end = [&](const std::string& first, const std::string& second) {
    const test::Run done = make("id,name,owner,valid-to\n" + seal_id + ",a,certs," + first + '\n' + second_id +
                                ",b,certs," + second + "\n合计,2\n");
    return done.exit_code == 0 ? done.json("/seal/valid_to").substr(0, 10) : done.error();
  };
  EXPECT_EQ(first_end("4/3/2027", "16/5/2027"), "2027-03-04");
  EXPECT_EQ(first_end("3/4/2027", "5/16/2027"), "2027-03-04");
  EXPECT_EQ(first_end("46450", ""), "2027-03-04");
  EXPECT_EQ(first_end("4-Mar-2027", ""), "2027-03-04");
  EXPECT_EQ(first_end("4/3/2027", "5/6/2027"), "1 table-refused");
  EXPECT_EQ(first_end("16/3/2027", "5/16/2027"), "1 table-refused");
}

TEST_F(ManySeals, WhatIsNoTableIsNamed) {
  EXPECT_THAT(make("id,name\n\"a,b\n").err, HasSubstr("quote in line 2"));
  EXPECT_THAT(make(seal_id + ",a\n").err, HasSubstr("No line names the columns"));
  EXPECT_THAT(make("id,name\n").err, HasSubstr("no rows"));
  EXPECT_THAT(make("id,name\n", "zip -q").err, HasSubstr("save the sheet as CSV"));
}

TEST_F(ManySeals, AnExistingSealIsAFaultAndTheKeyIsOpenedOnce) {
  write("seals.csv", "id,name\n" + seal_id + ",a\n" + second_id + ",b\n");
  must("openssl pkcs8 -topk8 -in maker.key -passout pass:secret -out locked.key");
  // The variable is removed when it has been read.
  const std::string command =
      "WORD=secret hrss-seal make-seal --from seals.csv --out-dir out --type 1 --picture seal.png --owner owner.pem "
      "--cert maker.pem --key locked.key --pass-env WORD";
  must(command + " && rm out/" + seal_id + ".esl");
  EXPECT_THAT(run(command).err, HasSubstr("Line 3"));
  EXPECT_FALSE(has("out/" + seal_id + ".esl"));
  EXPECT_EQ(run(command + " --force").exit_code, 0);
}

class Renewal : public Office {
 protected:
  [[nodiscard]] test::Run renew(const std::string& more) const {
    return tool("make-seal --renew seal.esl -o new.esl --force" + as_maker + more);
  }
};

TEST_F(Renewal, KeepsWhatTheSealHoldsAndTakesNewDatesOrOwners) {
  world.info.validity.end = at("2027-01-01T00:00:00Z");
  world.info.extensions = {extension(oid::seal_english_name, false, to_bytes(as_bytes("Unit")))};
  save_world();
  const test::Run done = renew("--valid-to 2030-12-31 --seal-list seals.esrl");
  EXPECT_EQ(done.json("/seal/valid_to"), "2030-12-31T15:59:59Z");
  for (const char* field : {"esID", "property.name", "property.type", "picture", "certList", "extDatas"}) {
    EXPECT_EQ(run(std::string("for s in seal new; do hrss-seal dump $s.esl --extract ") + field +
                  " --force -o $s.part || exit; done; cmp seal.part new.part")
                  .exit_code,
              0)
        << field;
  }
  save("next", demo::issue(World::owner_spec(), &world.root));
  EXPECT_EQ(renew("--owner next.pem").json("/seal/owners"), "1");
  EXPECT_EQ(tool("verify-seal new.esl --expect-signer next.pem" + evidence).exit_code, 0);
  EXPECT_THAT(renew("--valid-to 2026-01-01").out, HasSubstr("renewal-no-longer"));
}

TEST_F(Renewal, KeepsOwnersThatAreListedByDigest) {
  world.info.owners = {{Blob(crypto::sm3(world.owner.certificate->der)), "SM3", nullptr}};
  save_world();
  EXPECT_EQ(renew("--valid-to 2098-01-01").exit_code, 0);
  EXPECT_EQ(tool("verify-seal new.esl --expect-signer owner.pem" + evidence).exit_code, 0);
}

TEST_F(Renewal, RefusesAnotherMakersSealAChangedOneAndARevokedOne) {
  EXPECT_EQ(tool("make-seal --renew seal.esl -o new.esl --cert owner.pem --key owner.key").error(),
            "1 renewed-seal-of-other-maker");
  world.set_seal_list({{seal_id, after_signing}}, world.maker);
  save_world();
  EXPECT_EQ(renew("--seal-list seals.esrl").error(), "1 renewed-seal-revoked");
  write("seal.esl", patched(world.seal_der(), as_bytes(seal_id), as_bytes(owner_code + "009")));
  EXPECT_EQ(renew("").error(), "1 renewed-seal-changed");
  EXPECT_FALSE(has("new.esl"));
}

using Preview = Office;

TEST_F(Preview, IsThePictureThatTheSealWouldGetAndNeedsNoKey) {
  const std::string what = "hrss-seal make-seal --id " + seal_id + " --name 测试单位合同专用章 --type contract ";
  must(what + "--preview seen.png && " + what + "--draw --owner owner.pem -o new.esl" + as_maker);
  must("hrss-seal dump new.esl --extract picture -o signed.png");
  EXPECT_EQ(read("seen.png"), read("signed.png"));
  write("dot.gif", hex("474946383961 0100 0100 800000 ff0000 ffffff 2c 0000 0000 0100 0100 00 02 02 4401 00 3b"));
  must("hrss-seal make-seal --picture dot.gif --preview dot.png");
  EXPECT_TRUE(as_text(read("dot.png")).starts_with("\x89PNG"));
}

TEST_F(Preview, WhatOfdrwCannotDoIsMentionedWhenItArises) {
  const auto notes = [&](const std::string& more) {
    const test::Run done =
        tool("make-seal --id " + seal_id +
             " --name a --type 1 --picture seal.png --owner owner.pem --force -o new.esl" + as_maker + more);
    return done.json("/notes/0/code");
  };
  EXPECT_EQ(notes(""), "ofdrw-needs-version-4");
  EXPECT_EQ(notes("--profile gbt38540"), "absent");
  EXPECT_EQ(notes("--profile gbt38540 --english-name Unit"), "ofdrw-needs-critical-false");
  EXPECT_EQ(notes("--profile gbt38540 --english-name Unit --explicit-critical-false"), "absent");
}

}  // namespace
}  // namespace hrss::test
