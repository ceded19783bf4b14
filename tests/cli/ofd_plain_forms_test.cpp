#include "der/writer.hpp"
#include "support/ofd_files.hpp"
#include "support/office.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

class OfdPlainForms : public Office {
 protected:
  Bytes signed_by_openssl(const std::string& text) const {
    write("text", text);
    must("openssl dgst -sm3 -sigopt distid:1234567812345678 -sign owner.key -out value text");
    return read("value");
  }

  static Bytes as_64_bytes(const Bytes& pair) {
    Bytes bare;
    for (const int position : {0, 1}) {
      const ByteView number = without_leading_zeros(der::peek(pair, {position}).value().content);
      bare.resize(bare.size() + 32 - number.size());
      append(bare, number);
    }
    return bare;
  }

  void sign_barely(bool in_der) {
    files = full_document();
    sign_as_vendor(files, world,
                   {.type = R"(Type="Sign")", .after_references = "", .sign = [&](const std::string& xml) {
                      return in_der ? signed_by_openssl(xml) : as_64_bytes(signed_by_openssl(xml));
                    }});
    save_package();
  }

  void sign_package() {
    std::string names;
    for (const auto& file : files) names.append("<File FileLoc=\"/").append(file.first).append("\"/>");
    const std::string list =
        ofd_xml("DocEntries", "<SignedValueLoc>/signedvalue.dat</SignedValueLoc><FileList>" + names + "</FileList>");
    files["OFDEntries.xml"] = list;
    files["signedvalue.dat"] = as_text(signed_data({.content = crypto::sm3(as_bytes(list))}, world.owner));
    save_package();
  }

  void save_package() const { write("a.ofd", zip_files(files)); }
  [[nodiscard]] test::Run verify(const std::string& more = "") const {
    return tool("verify-sig a.ofd --format json" + evidence + more);
  }

  Files files = full_document();
  const std::string unchecked = "indeterminate package-signature-unchecked";
};

TEST_F(OfdPlainForms, ABareSignatureIsCheckedAgainstTheCertificatesGiven) {
  for (const bool in_der : {true, false}) {
    sign_barely(in_der);
    EXPECT_EQ(verify("--chain owner.pem").exit_code, 0);
    EXPECT_THAT(verify().step("signature"), testing::StartsWith("indeterminate"));
    EXPECT_NE(verify("--chain maker.pem").exit_code, 0);
  }
}

TEST_F(OfdPlainForms, ABareSignatureProtectsThePagesAndItsDescription) {
  sign_barely(true);
  files["Doc_0/cover.png"] = "another";
  save_package();
  EXPECT_EQ(verify("--chain owner.pem").step("references"), "failed entry-changed");
  sign_barely(true);
  replace_in(files["Doc_0/Signs/Sign_0/Signature.xml"], "10:00:00", "11:00:00");
  save_package();
  EXPECT_NE(verify("--chain owner.pem").exit_code, 0);
}

TEST_F(OfdPlainForms, DumpNamesABareSignatureAndGivesItsBytes) {
  for (const bool in_der : {true, false}) {
    sign_barely(in_der);
    const test::Run done = tool("dump a.ofd --format json");
    EXPECT_EQ(done.json("/values/0/kind"), "bare-signature");
    EXPECT_EQ(done.json("/values/0/fields/0/children/1/name"), "s");
    EXPECT_EQ(done.json("/values/0/fields/0/deviations/0/code"), in_der ? "absent" : "raw-signature");
    must("hrss-seal dump a.ofd --force --extract signed-value -o part");
    EXPECT_EQ(as_text(read("part")), files["Doc_0/Signs/Sign_0/SignedValue.dat"]);
  }
  EXPECT_EQ(tool("dump a.ofd --extract original -o original").error(), "2 original-not-in-ofd");
}

TEST_F(OfdPlainForms, AWholePackageSignatureIsNamed) {
  sign_package();
  EXPECT_EQ(verify().step("format"), unchecked);
  EXPECT_EQ(tool("dump a.ofd --format json").json("/values/0/kind"), "signed-data");
  files["OFDEntries.xml"] = "no XML";
  save_package();
  EXPECT_EQ(verify().step("format"), unchecked);
  EXPECT_EQ(tool("dump a.ofd").exit_code, 1);
}

TEST_F(OfdPlainForms, AGoodSealDoesNotHideAWholePackageSignature) {
  sign_as_vendor(files, world);
  save_package();
  ASSERT_EQ(verify().exit_code, 0);
  sign_package();
  const test::Run done = verify();
  EXPECT_EQ(done.json("/results/0/verdict"), "valid");
  EXPECT_EQ(done.step("format", 1), unchecked);
  EXPECT_EQ(done.json("/verdict"), "indeterminate");
}

TEST_F(OfdPlainForms, StampDoesNotBreakAWholePackageSignature) {
  sign_package();
  EXPECT_EQ(tool("stamp a.ofd -o b.ofd" + as_owner + evidence).error(), "1 package-signature-would-break");
  EXPECT_FALSE(has("b.ofd"));
}

}  // namespace
}  // namespace hrss::test
