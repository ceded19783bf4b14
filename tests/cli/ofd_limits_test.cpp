#include "cli/limits_fixture.hpp"
#include "der/writer.hpp"
#include "support/ofd_files.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

std::string little_endian(std::uint64_t value) {
  std::string bytes;
  for (int shift = 0; shift < 32; shift += 8) bytes += static_cast<char>(value >> shift);
  return bytes;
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

TEST_F(PackageLimits, ADamagedEntryIsNotUnpackedForEachReference) {
  // Otherwise this would unpack 2 TiB.
  files["zz"].assign(limits::xml_bytes, ' ');
  replace_in(files[description], "</ofd:References>",
             repeated("<Reference FileRef='/zz'/>", 1U << 15) + "</ofd:References>");
  std::string zip(as_text(zip_files(files)));
  constexpr std::size_t checksum_field = 16;
  zip.replace(zip.rfind("PK\x01\x02") + checksum_field, 4, little_endian(0));
  write("in.ofd", zip);
  EXPECT_EQ(capped("verify-sig in.ofd" + evidence).step("references"), "failed entry-damaged");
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
