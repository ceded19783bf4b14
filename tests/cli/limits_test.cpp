#include "cli/limits_fixture.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"

namespace hrss::test {
namespace {

Bytes sequence_of(ByteView member, std::size_t count) {
  return der::element(der::Tag::sequence, as_bytes(repeated(as_text(member), count)));
}

TEST_F(Limits, FileSizes) {
  must("truncate -s " + std::to_string(limits::object_bytes + 1) + " object; truncate -s " +
       std::to_string(limits::evidence_bytes + 1) + " evidence");
  for (const std::string arguments : {"verify-seal object", "verify-sig object", "verify-sig /dev/zero"})
    EXPECT_EQ(met(arguments), invalid("limit-file-size", limits::object_bytes)) << arguments;
  for (const std::string arguments : {"check-cert evidence", "check-cert /dev/zero", "dump --format json evidence",
                                      "verify-sig - < <(printf 'PK\\3\\4'; cat evidence)"})
    EXPECT_EQ(met(arguments), invalid("limit-file-size", limits::evidence_bytes)) << arguments;
}

TEST_F(Limits, EvidenceOverItsSizeIsNoVerdictOnTheFile) {
  must("truncate -s " + std::to_string(limits::evidence_bytes + 1) + " large");
  for (const std::string option : {"--crl", "--ocsp", "--seal-list"}) {
    const test::Run done = capped("verify-sig a.txt.ses " + option + " large");
    EXPECT_EQ(done.error(), "2 input-damaged") << option;
    EXPECT_THAT(done.err, HasSubstr("limit of " + std::to_string(limits::evidence_bytes)));
  }
}

TEST_F(Limits, ValuesInAFile) {
  const std::string signature(as_text(world.signature_der()));
  EXPECT_EQ(verified(as_bytes(repeated(signature, limits::results_per_file + 1))),
            invalid("limit-results", limits::results_per_file));
  EXPECT_EQ(verified(as_bytes(repeated(der::to_pem("X", der::null()), limits::list_members + 1))),
            invalid("limit-values", limits::list_members));
}

TEST_F(Limits, Asn1Nesting) {
  constexpr std::size_t depth = limits::object_bytes / 5;
  const std::string levels = repeated("\x30\x80", depth) + std::string(2 * depth, '\0');
  const Bytes algorithm = der::sequence({der::oid(oid::sm2_with_sm3), to_bytes(as_bytes(levels))});
  write("deep", with_member(world.owner.certificate->der, 1, algorithm));
  EXPECT_EQ(met("check-cert deep"), invalid("limit-asn1-depth", limits::asn1_depth));
  EXPECT_EQ(met("dump --format json deep"), invalid("limit-asn1-depth", limits::asn1_depth));
  EXPECT_EQ(verified(with_member(world.signature_der(), 1, der::octet_string(read("deep")))),
            invalid("limit-asn1-depth", limits::asn1_depth));
}

TEST_F(Limits, MembersOfAList) {
  world.info.owners.assign(limits::list_members + 1, {Blob(Bytes(32)), "SM3"});
  write("seal.esl", world.seal_der());
  EXPECT_EQ(met("verify-seal seal.esl"), invalid("limit-list-members", limits::list_members));
  world.info.owners.assign(limits::damaged_inner_values + 1, {Blob(der::sequence({der::null()}))});
  write("seal.esl", world.seal_der());
  EXPECT_EQ(met("verify-seal seal.esl"), invalid("limit-damaged-values", limits::damaged_inner_values));
}

TEST_F(Limits, FieldsInADump) {
  write("one", sequence_of(der::null(), limits::dumped_fields));
  write("many", repeated(as_text(sequence_of(der::null(), limits::dumped_fields / 10)), 200));
  write("deviating", sequence_of(hex("058100"), limits::dumped_fields));
  for (const std::string arguments : {"one", "one --format json", "many", "deviating", "deviating --format json"})
    EXPECT_EQ(capped("dump " + arguments + " >/dev/null").error(), "1 limit-dumped-fields") << arguments;
}

TEST_F(Limits, RangesOfAScope) {
  world.to_sign.property_info = "scope=0+1" + repeated(",0+1", limits::scope_ranges);
  EXPECT_EQ(verified(world.signature_der()), invalid("limit-scope-ranges", limits::scope_ranges));
  world.to_sign.property_info = "scope=0+1" + repeated(",0+1", limits::scope_passes);
  EXPECT_EQ(verified(world.signature_der()), invalid("limit-scope-overlap", limits::scope_passes));
}

TEST_F(Limits, PathsEndUndecided) {
  const auto under = [&](const Party& issuer) {
    std::string chain;
    for (const auto& each : world.context.trust.intermediates) chain += der::to_pem("CERTIFICATE", each->der);
    write("chain.pem", chain);
    world.reissue_owner(World::owner_spec(), &issuer);
    write("a.txt.ses", world.signature_der());
    return met("verify-sig a.txt.ses --chain chain.pem" + evidence);
  };
  Party issuer = world.root;
  for (std::size_t i = 1; i < limits::path_length; ++i)
    issuer = world.add_ca(World::ca_spec("CA " + std::to_string(i)), issuer);
  EXPECT_EQ(under(issuer), "3 limit-path-length " + std::to_string(limits::path_length));

  demo::CertificateSpec spec = World::ca_spec("Tangle");
  spec.key = crypto::PrivateKey::generate();
  const Party tangle = demo::issue(spec, nullptr);
  for (int i = 0; i < 30; ++i) world.add_ca(spec, tangle);
  EXPECT_EQ(under(tangle), "3 limit-path-work " + std::to_string(limits::path_attempts));
}

TEST_F(Limits, PixelsOfAScan) {
  // The headers of a grey JPEG of 8,001 x 8,000.
  write("scan.jpg", hex("ffd8 ffc0 000b 08 1f40 1f41 01 011100 ffda 0008 01 0100 003f00 ffd9"));
  EXPECT_EQ(capped("make-seal --id " + seal_id + " --name 章 --type 1 --picture scan.jpg --normalize --size 40" +
                   " --owner owner.pem -o new.esl" + as_maker)
                .error(),
            "1 scan-too-large");
}

}  // namespace
}  // namespace hrss::test
