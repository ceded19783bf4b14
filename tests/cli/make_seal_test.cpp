#include "der/oids.hpp"
#include "messages/deviations.hpp"
#include "support/office.hpp"

namespace hrss::test {
namespace {

class MakeSeal : public Office {
 protected:
  /// Options in `changes` replace the defaults of the same name.
  [[nodiscard]] test::Run make(const std::string& changes = "") const {
    std::string arguments = "make-seal " + changes;
    for (const std::string& usual :
         {"--id " + seal_id, std::string("--name 测试章"), std::string("--type 1"), std::string("--picture seal.png"),
          std::string("--owner owner.pem"), std::string("--cert maker.pem"), std::string("--key maker.key"),
          std::string("-o new.esl")}) {
      if ((' ' + changes).find(' ' + usual.substr(0, usual.find(' ') + 1)) == std::string::npos)
        arguments += ' ' + usual;
    }
    return tool(arguments);
  }

  [[nodiscard]] std::string refusal(const std::string& changes) const {
    const test::Run done = make(changes);
    EXPECT_FALSE(has("new.esl")) << changes;
    EXPECT_EQ(done.err.find('{'), std::string::npos) << done.err;
    return done.error();
  }

  [[nodiscard]] seal::Parsed<seal::SealPtr> made() const { return seal::parse_seal(Blob(read("new.esl"))); }
};

TEST_F(MakeSeal, WritesStrictDerThatVerifies) {
  const test::Run done = make();
  EXPECT_EQ(done.json("/seal/id"), seal_id);
  EXPECT_EQ(done.json("/warnings"), "[]");
  EXPECT_EQ(tool("verify-seal new.esl --strict" + evidence).exit_code, 0);
  EXPECT_EQ(made().value->info.picture.width_mm, 2);
}

TEST_F(MakeSeal, SetsEveryField) {
  save("second", demo::issue(World::owner_spec(), &world.root));
  ASSERT_EQ(
      make("--profile gbt38540 --id A-1 --type 发票专用章 --vendor example.invalid --size 40x30 --owner owner.pem "
           "--owner second.pem --owner-digests --valid-from 2026-01-01T00:00:00Z --valid-to 2030-12-31 "
           "--created-at 2026-01-02T00:00:00Z --making-unit 单位 --minority-name ᠲᠠ --english-name Unit "
           "--extension 2.999.1=hex:0500 --critical-extension 2.999.2=text:hex:x")
          .error(),
      "0 ");
  const seal::SealInfo info = made().value->info;
  EXPECT_EQ(info.version, 4);
  EXPECT_EQ(info.id + info.vendor + info.name, "A-1example.invalid测试章");
  EXPECT_EQ(info.type, 3);
  EXPECT_EQ(info.picture.height_mm, 30);
  EXPECT_EQ(info.owners.at(1).digest_type, "SM3");
  EXPECT_TRUE(seal::find_owner(info, *world.owner.certificate).listed);
  EXPECT_EQ(format_time(info.validity.end), "2030-12-31T15:59:59Z");
  EXPECT_EQ(info.created_at, at("2026-01-02T00:00:00Z"));
  ASSERT_EQ(info.extensions.size(), 5U);
  EXPECT_EQ(as_text(pki::find_extension(info.extensions, oid::seal_english_name)->value), "Unit");
  EXPECT_EQ(to_hex(info.extensions[3].value), "0500");
  EXPECT_EQ(as_text(info.extensions[4].value), "hex:x");
  EXPECT_TRUE(info.extensions[4].critical);
  EXPECT_TRUE(made().deviations.empty());
}

TEST_F(MakeSeal, SpellsOutCriticalFalseOnRequest) {
  ASSERT_EQ(make("--english-name Unit --explicit-critical-false").exit_code, 0);
  EXPECT_EQ(made().deviations.at(0).code, code::explicit_default);
}

TEST_F(MakeSeal, DefaultsToThePeriodCommonToTheOwners) {
  demo::CertificateSpec spec = World::owner_spec();
  spec.validity = {signed_at, at("2099-06-01T00:00:00Z")};
  save("second", demo::issue(spec, &world.root));
  const test::Run done = make("--owner owner.pem --owner second.pem");
  EXPECT_EQ(done.json("/seal/valid_from") + done.json("/seal/valid_to"),
            format_time(signed_at) + format_time(lifetime.end));
  must("rm new.esl");
  spec.validity = {at("2010-01-01"), at("2011-01-01")};
  save("second", demo::issue(spec, &world.root));
  EXPECT_EQ(refusal("--owner owner.pem --owner second.pem"), "1 owners-share-no-period");
}

TEST_F(MakeSeal, ReadsEachFormOfKey) {
  must(
      "openssl ec -in maker.key -out sec1.pem; openssl ec -in maker.key -outform DER -out sec1.der;"
      "openssl pkcs8 -topk8 -nocrypt -in maker.key -outform DER -out pkcs8.der;"
      "openssl ecparam -name SM2 | cat - maker.pem sec1.pem >mixed.pem;"
      "sed 's/$/\\r/' maker.key | iconv -t UTF-16 >notepad.pem; cat root.pem owner.pem maker.pem >chain.pem");
  for (const std::string key : {"sec1.pem", "sec1.der", "pkcs8.der", "mixed.pem", "notepad.pem"}) {
    EXPECT_EQ(make("--force --cert chain.pem --key " + key).error(), "0 ") << key;
  }
}

TEST_F(MakeSeal, RefusesTheWrongKeyOrMaker) {
  must(
      "openssl genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256 -out p256.key; openssl pkey -in maker.key "
      "-pubout -out public.pem");
  EXPECT_EQ(refusal("--key owner.key"), "1 key-mismatch");
  EXPECT_EQ(refusal("--key p256.key"), "1 key-not-sm2");
  EXPECT_EQ(refusal("--key public.pem"), "2 key-is-public");

  EXPECT_EQ(refusal("--key absent.key"), "2 file-unreadable");
  demo::CertificateSpec spec = World::maker_spec();
  spec.validity.end = at("2021-01-01");
  save("maker", demo::issue(spec, &world.root));
  EXPECT_EQ(refusal(""), "1 certificate-expired");
  spec.key_usage = pki::key_usage::key_encipherment;
  save("maker", demo::issue(spec, &world.root));
  EXPECT_EQ(refusal(""), "1 key-usage-wrong");
}

TEST_F(MakeSeal, RefusesBadFields) {
  EXPECT_EQ(refusal("--id 123"), "1 seal-id-shape");
  EXPECT_EQ(refusal("--id 12990000MB0000001K001"), "1 seal-id-check-character");
  EXPECT_THAT(make("--id 12990000MB0000001K001").err, HasSubstr("check character is J"));
  EXPECT_EQ(refusal("--id 12100000717825712K001"), "1 credit-code-differs");
  EXPECT_EQ(refusal("--id 12100000717825712K001 --owner-digests"), "1 credit-code-differs");
  EXPECT_EQ(refusal("--profile gbt38540 --id 印章"), "1 text-not-ascii");
  EXPECT_EQ(refusal("--valid-from 2030-01-01 --valid-to 2029-01-01"), "1 dates-inverted");
  EXPECT_EQ(refusal("--making-unit " + std::string(201, 'x')), "1 making-unit-too-long");
  EXPECT_EQ(refusal("--name ' '"), "1 text-empty");
  EXPECT_EQ(refusal("--name $'a\\e[2J'"), "1 text-with-controls");
  EXPECT_EQ(refusal("--name $'\\xd5\\xc2'"), "1 text-not-utf8");
  EXPECT_EQ(refusal("--english-name a --extension 1.2.156.112600.7.3=b"), "1 extension-given-twice");
  for (const std::string option :
       {"--type round", "--size 0", "--size 1x2x3", "--valid-to soon", "--extension x=1", "--extension 2.999=hex:1"}) {
    EXPECT_EQ(refusal(option), "2 bad-option-value") << option;
  }
}

TEST_F(MakeSeal, TakesThePicturesTypeFromItsContent) {
  write("really-svg.png", "<svg viewBox='0 0 4 3'/>");
  EXPECT_EQ(refusal("--picture really-svg.png"), "2 picture-size-unknown");
  EXPECT_EQ(refusal("--picture a.txt"), "1 picture-unknown");
  must("head -c 100 seal.png >cut.png");
  EXPECT_EQ(refusal("--picture cut.png"), "1 picture-damaged");
  const test::Run done = make("--picture really-svg.png --size 40");
  EXPECT_EQ(done.json("/seal/picture"), R"({"height_mm":30,"type":"SVG","width_mm":40})");
  EXPECT_EQ(done.json("/warnings/0/code"), "picture-not-registered-form");
}

TEST_F(MakeSeal, DrawsOrNormalizesIntoTheRegisteredForm) {
  const std::string draw = "make-seal --draw --force -o drawn.esl --owner owner.pem --id " + seal_id + as_maker;
  const test::Run invoice = tool(draw + "--name 测试单位 --type invoice");
  EXPECT_EQ(invoice.json("/seal/picture") + invoice.json("/warnings"),
            R"({"height_mm":30,"type":"PNG","width_mm":40}[])");
  EXPECT_EQ(tool(draw + "--name 测试单位 --type 1 --size 45 --font \"$(fc-match -f %{file} :lang=zh-cn)\"")
                .json("/seal/picture/height_mm"),
            "45");
  EXPECT_EQ(tool(draw + "--name 测试单位 --type 1 --font a.txt").error(), "2 font-unreadable");
  EXPECT_EQ(refusal("--draw"), "2 picture-or-draw");
  must("hrss-seal dump drawn.esl --extract picture -o scan.png");
  const test::Run scanned = make("--picture scan.png --normalize --size 38");
  EXPECT_EQ(scanned.json("/seal/picture/width_mm") + scanned.json("/warnings"), "38[]");
}

TEST_F(MakeSeal, ReplacesAFileOnlyWithForceAndNeverAnInput) {
  write("印章 1.esl", "old");
  EXPECT_EQ(make("-o '印章 1.esl'").error(), "2 output-exists");
  EXPECT_EQ(as_text(read("印章 1.esl")), "old");
  EXPECT_EQ(make("-o '印章 1.esl' --force").json("/output"), "印章 1.esl");
  EXPECT_EQ(make("-o ./maker.key --force").error(), "2 output-is-input");
  EXPECT_EQ(make("-o . --force").error(), "2 output-not-a-file");
  EXPECT_EQ(make("-o absent/new.esl").error(), "2 file-unwritable");
}

}  // namespace
}  // namespace hrss::test
