#include "support/office.hpp"

namespace hrss::test {
namespace {

class Dump : public Office {};

TEST_F(Dump, DescendsIntoSealCertificatesAndSignatureValues) {
  const std::string text = must("hrss-seal dump a.txt.ses");
  for (const char* line :
       {"       8        1      version INTEGER 41\n", "name UTF8String \"测试单位\"", "-- SM3WithSM2Encryption",
        "timeInfo GeneralizedTime \"20260301020000Z\"  -- 2026-03-01T02:00:00Z", "-- digitalSignature, nonRepudiation",
        "uniformResourceIdentifier [6] \"http://crl.example.invalid/root.crl\"", " r INTEGER 0x"}) {
    EXPECT_THAT(text, HasSubstr(line));
  }
}

TEST_F(Dump, KnowsEachKindAndUnknownDer) {
  write("other.der", hex("3009 0603550403 0402 3000"));
  const std::vector<std::pair<std::string, std::string>> kinds{{"seal.esl", "seal"},        {"a.txt.ses", "signature"},
                                                               {"seals.esrl", "seal-list"}, {"root.pem", "certificate"},
                                                               {"root.crl", "crl"},         {"other.der", "unknown"}};
  for (const auto& [file, kind] : kinds) EXPECT_EQ(tool("dump --format json " + file).json("/values/0/kind"), kind);
  const test::Run done = tool("dump --format json other.der");
  EXPECT_EQ(done.json("/values/0/fields/0/children/0/meaning"), "commonName");
  EXPECT_EQ(done.json("/values/0/fields/0/children/1/children/0/offset"), "9");
}

TEST_F(Dump, MarksADeviationWhereItStands) {
  write("ber.der", hex("3007 020101 02020001"));
  const test::Run done = tool("dump --format json ber.der");
  EXPECT_EQ(done.exit_code, 0);
  EXPECT_EQ(done.json("/values/0/fields/0/children/0/deviations"), "absent");
  EXPECT_EQ(done.json("/values/0/fields/0/children/1/deviations/0/code"), "padded-integer");
  EXPECT_THAT(tool("dump ber.der").out, HasSubstr("! padded-integer"));
}

TEST_F(Dump, ShowsWhatPrecedesDamage) {
  must("head -c 100 seal.esl >cut.esl");
  const test::Run done = tool("dump cut.esl");
  EXPECT_EQ(done.error(), "1 truncated");
  EXPECT_THAT(done.out, HasSubstr(seal_id));
  EXPECT_THAT(done.err, HasSubstr("SESeal.eSealInfo.property.certList.cert at offset 85"));
  EXPECT_EQ(tool("dump cut.esl --extract picture -o p").error(), "1 truncated");
  EXPECT_FALSE(has("p"));
}

TEST_F(Dump, ExtractsParts) {
  const auto extracted = [&](const std::string& field) {
    must("hrss-seal dump a.txt.ses --force -o part --extract " + field);
    return read("part");
  };
  EXPECT_EQ(extracted("picture"), read("seal.png"));
  EXPECT_EQ(extracted("signer-cert"), to_bytes(world.owner.certificate->der));
  EXPECT_EQ(extracted("maker-cert"), to_bytes(world.maker.certificate->der));
  EXPECT_EQ(extracted("'owner-cert[1]'"), to_bytes(world.owner.certificate->der));
  EXPECT_EQ(as_text(extracted("eSealInfo.esID")), seal_id);
  EXPECT_EQ(faults(world.verify_seal(extracted("seal"))), "");
  EXPECT_EQ(tool("dump a.txt.ses --extract nothing -o x").error(), "2 field-not-found");
  EXPECT_EQ(tool("dump a.txt.ses --extract version -o x").error(), "2 field-ambiguous");
  EXPECT_EQ(tool("dump a.txt.ses --extract picture").error(), "2 options-go-together");
  EXPECT_EQ(tool("dump a.txt.ses --extract picture -o part").error(), "2 output-exists");
}

}  // namespace
}  // namespace hrss::test
