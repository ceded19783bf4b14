#include "base/limits.hpp"

#include "base/text.hpp"
#include "der/writer.hpp"
#include "support/ofd_files.hpp"
#include "support/office.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

std::string repeated(std::string_view piece, std::size_t count) {
  std::string text;
  text.reserve(piece.size() * count);
  while (count-- > 0) text += piece;
  return text;
}

Bytes sequence_of(ByteView member, std::size_t count) {
  return der::element(der::Tag::sequence, as_bytes(repeated(as_text(member), count)));
}

std::string little_endian(std::uint64_t value) {
  std::string bytes;
  for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(value >> shift);
  return bytes;
}

/// What `Limits::met` gives for an invalid file.
std::string invalid(const std::string& code, std::uint64_t limit) { return "1 " + code + ' ' + std::to_string(limit); }

class Limits : public Office {
 protected:
  [[nodiscard]] test::Run capped(const std::string& arguments) const {
    return run("ulimit -v 1048576; hrss-seal " + arguments);
  }

  /// The exit code, the first code of a limit in the JSON report, and the figure that it quotes.
  [[nodiscard]] std::string met(const std::string& arguments) const {
    const test::Run done = capped(arguments);
    const std::size_t code = done.out.find("\"limit-");
    const std::size_t figure = done.out.find("\"limit\":", code);
    if (figure == std::string::npos) return done.error() + done.out.substr(0, 2000);
    return std::to_string(done.exit_code) + ' ' + done.out.substr(code + 1, done.out.find('"', code + 1) - code - 1) +
           ' ' + std::to_string(std::stoull(done.out.substr(done.out.find_first_of("0123456789", figure), 20)));
  }

  [[nodiscard]] std::string verified(ByteView file) const {
    write("a.txt.ses", file);
    return met("verify-sig a.txt.ses" + evidence);
  }
};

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
  const std::string levels = repeated("\x30\x80", 1'000'000) + std::string(2'000'000, '\0');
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

class PackageLimits : public Limits {
 protected:
  PackageLimits() { sign_as_vendor(files, world); }

  [[nodiscard]] std::string with(const std::string& entry, std::string content) const {
    Files changed = files;
    changed[entry] = std::move(content);
    return verified(zip_files(changed));
  }

  [[nodiscard]] std::string with_page(const std::string& content) const { return with(page, ofd_xml("Page", content)); }

  [[nodiscard]] std::string with_description(const std::string& content) const {
    return with(description, "<Signature><SignedValue>SignedValue.dat</SignedValue>" + content + "</Signature>");
  }

  [[nodiscard]] std::string listed_times(std::size_t count) const {
    return with("Doc_0/Signs/Signatures.xml",
                ofd_xml("Signatures", repeated("<Signature BaseLoc='/" + description + "'/>", count)));
  }

  const std::string page = "Doc_0/Pages/B.xml";
  const std::string description = "Doc_0/Signs/Sign_0/Signature.xml";
  const std::string value = "Doc_0/Signs/Sign_0/SignedValue.dat";
  Files files = full_document();
};

TEST_F(PackageLimits, Entries) {
  const std::string record = "PK\x01\x02" + std::string(42, '\0');
  const auto with_directory = [&](const std::string& directory) {
    return verified(as_bytes("PK\x03\x04" + directory + "PK\x05\x06" + std::string(8, '\0') +
                             little_endian(directory.size()) + little_endian(4) + std::string(2, '\0')));
  };
  EXPECT_EQ(with_directory(repeated(record, limits::package_entries + 1)),
            invalid("limit-entries", limits::package_entries));
  EXPECT_EQ(with_directory(record + std::string(limits::xml_bytes, '\0')),
            invalid("limit-entry-size", limits::xml_bytes));
}

TEST_F(PackageLimits, Expansion) {
  std::string zip(as_text(zip_files(files)));
  constexpr std::size_t size_field = 24;
  for (const std::size_t record : {zip.find("PK\x01\x02"), zip.rfind("PK\x01\x02")})
    zip.replace(record + size_field, 4, little_endian(limits::package_bytes / 2));
  EXPECT_EQ(verified(as_bytes(zip)), invalid("limit-expansion", limits::package_bytes));
}

TEST_F(PackageLimits, SizesOfEntries) {
  EXPECT_EQ(with(page, std::string(limits::xml_bytes + 1, ' ')), invalid("limit-entry-size", limits::xml_bytes));
  EXPECT_EQ(with(value, std::string(limits::object_bytes + 1, ' ')), invalid("limit-entry-size", limits::object_bytes));
}

TEST_F(PackageLimits, XmlNestingAndNodes) {
  for (const std::size_t depth : {std::size_t{limits::xml_depth}, limits::xml_nodes / 2 - 1}) {
    EXPECT_EQ(with(page, "<Page>" + repeated("<a>", depth) + repeated("</a>", depth) + "</Page>"),
              invalid("limit-xml-depth", limits::xml_depth));
  }
  EXPECT_EQ(with(page, "<Page>" + repeated("<a/>", limits::xml_nodes) + "</Page>"),
            invalid("limit-xml-nodes", limits::xml_nodes));
}

TEST_F(PackageLimits, Paths) {
  EXPECT_EQ(with_page("<PageRes>" + std::string(limits::location_bytes + 1, 'a') + "</PageRes>"),
            invalid("limit-location", limits::location_bytes));
  EXPECT_EQ(with_page(repeated("<File>A.xml</File>", limits::locations)), invalid("limit-entries", limits::locations));
  EXPECT_EQ(with_page(repeated("<File>absent</File>", limits::absent_parts + 1)),
            invalid("limit-entries", limits::absent_parts));
}

TEST_F(PackageLimits, Documents) {
  EXPECT_EQ(with("OFD.xml", ofd_xml("OFD", repeated("<DocBody/>", limits::list_members + 1))),
            invalid("limit-values", limits::list_members));
}

TEST_F(PackageLimits, ListsInASignature) {
  const std::size_t most = limits::xml_nodes - 10;
  EXPECT_EQ(with_description("<References>" + repeated("<Reference/>", most) + "</References>"),
            invalid("limit-entries", limits::package_entries));
  EXPECT_EQ(with_description(repeated("<StampAnnot/>", most)), invalid("limit-values", limits::package_entries));
  EXPECT_EQ(with_description(repeated("<Seal/>", most)), invalid("limit-values", limits::list_members));
}

TEST_F(PackageLimits, ALongMethodIsNotKeptForEachReference) {
  EXPECT_EQ(with_description("<References CheckMethod='" + std::string(limits::mebibyte, 'a') + "'>" +
                             repeated("<Reference/>", limits::package_entries + 1) + "</References>"),
            invalid("limit-entries", limits::package_entries));
}

TEST_F(PackageLimits, Signatures) {
  EXPECT_EQ(listed_times(limits::results_per_file + 1), invalid("limit-results", limits::results_per_file));
  files[value].assign(limits::object_bytes, ' ');
  EXPECT_EQ(listed_times(limits::results_per_file), invalid("limit-signature-bytes", limits::evidence_bytes));
}

TEST_F(PackageLimits, SignaturesThatAreSmallOnlyAsText) {
  const std::string original = files[description];
  for (const std::string& content :
       {repeated("<StampAnnot/>", limits::package_entries - 1),
        "<References>" + repeated("<Reference/>", limits::package_entries / 2) + "</References>"}) {
    files[description] = original;
    replace_in(files[description], "</ofd:SignedInfo>", content + "</ofd:SignedInfo>");
    EXPECT_EQ(listed_times(limits::results_per_file), invalid("limit-signature-bytes", limits::evidence_bytes));
  }
}

TEST_F(PackageLimits, SignersOfAPlainSignature) {
  const Bytes plain = signed_data({.content = {'a'}}, world.owner);
  const Bytes data = to_bytes(der::peek(plain, {1, 0})->whole);
  const std::vector<Bytes> fields = members_of(data);
  const Bytes signers = der::set_of(std::vector(limits::signers + 1, members_of(fields.back()).front()));
  files[value] =
      as_text(with_member(plain, 1, der::element(der::context(0), with_member(data, fields.size() - 1, signers))));
  EXPECT_EQ(listed_times(1), invalid("limit-results", limits::signers));
}

TEST_F(PackageLimits, CharactersOnASearchedPage) {
  files = full_document();
  files[page] = ofd_xml("Page", text_object("0 0 9 9", std::string(limits::page_glyphs + 1, 'a')));
  write("in.ofd", zip_files(files));
  EXPECT_EQ(capped("stamp in.ofd -o out.ofd --keyword b" + as_owner + evidence).error(), "1 limit-page-glyphs");
}

TEST_F(PackageLimits, XmlEntitiesAreRefusedInEveryKindOfPart) {
  write("secret", "never-read");
  std::string laughs = "<!ENTITY e0 'ha'>";
  for (int i = 1; i <= 9; ++i)
    laughs += "<!ENTITY e" + std::to_string(i) + " '" + repeated("&e" + std::to_string(i - 1) + ';', 10) + "'>";
  for (const std::string& entities : {laughs, "<!ENTITY e9 SYSTEM 'file://" + path("secret") + "'>"}) {
    for (const std::string entry : {"OFD.xml", "Doc_0/Signs/Signatures.xml", description.c_str(), page.c_str()}) {
      Files changed = files;
      replace_in(changed[entry], "?>", "?><!DOCTYPE a [" + entities + "]>");
      replace_in(changed[entry], "</", "&e9;</");
      write("in.ofd", zip_files(changed));
      const test::Run done = capped("verify-sig in.ofd" + evidence);
      EXPECT_EQ(done.step("format"), "failed xml-with-dtd") << entry;
      EXPECT_THAT(done.out + done.err, Not(HasSubstr("never-read")));
    }
  }
}

}  // namespace
}  // namespace hrss::test
