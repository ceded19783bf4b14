#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "der/writer.hpp"
#include "support/ofd_files.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

using testing::HasSubstr;

class Ofd : public testing::Test, public World {
 protected:
  void sign(const ForeignSignature& how = {}) {
    files = full_document();
    sign_as_vendor(files, *this, how);
  }

  Result result(std::size_t position = 0) { return verify_package(zip_files(files), *this).at(position); }
  std::string message(std::string_view step) { return result().find(step)->outcome.message().value().text(); }
  std::string refusal() {
    return thrown_code([&] { result(); });
  }

  void sign_plainly(const std::function<void(SignedDataSpec&)>& change, const std::string& after_references = "") {
    sign({.type = R"(Type="Sign")", .after_references = after_references, .sign = [&](const std::string& xml) {
            SignedDataSpec spec{
                .outer_type = oid::gm_signed_data, .content_type = oid::gm_data, .content = to_bytes(as_bytes(xml))};
            change(spec);
            return signed_data(spec, owner);
          }});
  }

  Files files;
  const std::string unprotected = "coverage indeterminate entry-unprotected";
};

TEST_F(Ofd, AGoodPackagePassesAndSaysWhereTheSealIs) {
  sign();
  context.policy.strict = true;
  EXPECT_EQ(faults(result()) + warnings(result()), "");
  EXPECT_EQ(status_of(result(), "references") + status_of(result(), "coverage"), "passedpassed");
  const StampPosition stamp = result().location->stamps.at(0);
  EXPECT_EQ(stamp.page, 2U);
  EXPECT_EQ(format_box(*stamp.box), "5 6 7 8");
}

TEST_F(Ofd, EachKindOfPartThatAReaderLoadsMustBeProtected) {
  for (const auto& [entry, content] : full_document()) {
    sign({.left_out = {entry}});
    if (entry == "OFD.xml") {
      EXPECT_EQ(faults(result()) + warnings(result()), "other-entries-unprotected");
    } else {
      ASSERT_EQ(faults(result()), unprotected) << entry;
      EXPECT_THAT(message("coverage"), HasSubstr(entry));
    }
  }
}

TEST_F(Ofd, NamesEveryChangedAndMissingEntry) {
  sign();
  files["Doc_0/Res/f.ttf"] += 'x';
  files["Doc_0/ext.bin"] += 'x';
  files.erase("Doc_0/tag.xsd");
  EXPECT_EQ(faults(result()), "references failed entry-changed");
  EXPECT_THAT(message("references"), testing::AllOf(HasSubstr("f.ttf was changed"), HasSubstr("ext.bin was changed"),
                                                    HasSubstr("tag.xsd was signed and is missing")));
}

TEST_F(Ofd, AnEntryRenamedOutOfSightIsMissing) {
  sign();
  files["Doc_0/Annots/a.xml"] = files.extract("Doc_0/Annots/A.xml").mapped();
  EXPECT_EQ(status_of(result(), "references"), "failed entry-missing");
  files["x/../Doc_0/Annots/A.xml"] = files.extract("Doc_0/Annots/a.xml").mapped();
  EXPECT_EQ(refusal(), "zip-ambiguous");
}

TEST_F(Ofd, ALookalikeNameCountsAsLoaded) {
  for (const std::string twin : {"doc_0/pages/b.XML", "Doc_0/Pages./B.xml "}) {
    sign();
    files[twin] = ofd_xml("Page", "");
    EXPECT_EQ(faults(result()), unprotected) << twin;
  }
  sign();
  files["Doc_0\\Pages\\.\\B.xml"] = "";
  EXPECT_EQ(refusal(), "entry-repeated");
}

TEST_F(Ofd, StrayAndAbsentPartsAreWarningsUntilTheAbsentOneAppears) {
  context.policy.strict = true;
  files = full_document();
  files.erase("Doc_0/Res/f.ttf");
  sign_as_vendor(files, *this);
  files["notes.txt"] = "x";
  EXPECT_EQ(faults(result()) + warnings(result()), "other-entries-unprotected part-absent");
  files["Doc_0/Res/f.ttf"] = "a font that shows other digits";
  EXPECT_EQ(faults(result()), unprotected);
}

TEST_F(Ofd, AnUnprotectedRootCannotAddOrSwapDocuments) {
  const auto with_root = [&](const std::string& from, const std::string& to) {
    sign({.left_out = {"OFD.xml"}});
    files["Doc_1/Document.xml"] = ofd_xml("Document", "");
    replace_in(files["OFD.xml"], from, to);
    return refusal() == "none" ? faults(result()) : refusal();
  };
  const std::string other = "<ofd:DocRoot>Doc_1/Document.xml</ofd:DocRoot>";
  EXPECT_EQ(with_root("Doc_0/Document", "Doc_1/Document"), unprotected);
  EXPECT_EQ(with_root("</ofd:OFD>", "<ofd:DocBody>" + other + "</ofd:DocBody></ofd:OFD>"), unprotected);
  EXPECT_EQ(
      with_root("</ofd:DocBody>", R"(<Versions><Version BaseLoc="Doc_1/Document.xml"/></Versions></ofd:DocBody>)"),
      unprotected);
  EXPECT_EQ(with_root("Doc_0/Document", "Doc_0/Tags"), "coverage indeterminate document-missing");
  EXPECT_EQ(with_root("</ofd:DocBody>", other + "</ofd:DocBody>"), "xml-ambiguous");
  EXPECT_EQ(with_root("Doc_0/Document.xml", "Doc_1/Document.xml<!-- -->/../../Doc_0/Document.xml"), "xml-ambiguous");
  EXPECT_EQ(with_root("Document.xml", "Document.xml<x>.other</x>"), "xml-ambiguous");
  EXPECT_EQ(with_root("Doc_0/Document", std::string(2000, 'x')), "limit-location");
  EXPECT_EQ(with_root("UTF-8", "UTF-7"), "xml-encoding");
  for (const std::string zero : {"&#0;", "&#x0;", "&#4294967296;"})
    EXPECT_EQ(with_root("Document.xml", "Document.xml" + zero + ".other"), "xml-damaged") << zero;
}

TEST_F(Ofd, ASealCannotBeMovedToAnotherDocumentThatItCovers) {
  files = full_document();
  files["Doc_1/Document.xml"] = files["Doc_0/Document.xml"];
  sign_as_vendor(files, *this, {.left_out = {"OFD.xml"}});
  EXPECT_EQ(faults(result()), "");
  replace_in(files["OFD.xml"], "Doc_0/Document", "Doc_1/Document");
  EXPECT_EQ(faults(result()), "coverage indeterminate document-not-bound");
}

TEST_F(Ofd, ALaterSealDoesNotCoverForAnEarlierOne) {
  sign({.left_out = {"Doc_0/Annots/A.xml"}});
  sign_as_vendor(
      files, *this,
      {.folder = "Doc_0/Signs/Sign_1/", .after_references = "<Seal><BaseLoc>/Doc_0/Annots/A.xml</BaseLoc></Seal>"});
  EXPECT_EQ(faults(result(0)), unprotected);
  EXPECT_EQ(faults(result(1)), "references failed seal-file-differs");
}

TEST_F(Ofd, TheSealFileMustBeTheEmbeddedSeal) {
  to_sign.seal = seal::parse_seal(Blob(seal_der())).value;
  sign({.after_references = "<Seal><BaseLoc>Seal.esl</BaseLoc></Seal>"});
  EXPECT_EQ(faults(result()) + warnings(result()), "part-absent");
  files["Doc_0/Signs/Sign_0/Seal.esl"] = as_text(to_sign.seal->der);
  EXPECT_EQ(faults(result()) + warnings(result()), "");
  files["Doc_0/Signs/Sign_0/Seal.esl"] = as_text(seal_der());
  EXPECT_EQ(faults(result()), "references failed seal-file-differs");
}

TEST_F(Ofd, EachSpellingOfCheckMethod) {
  for (const std::string method : {"1.2.156.10197.1.401", "1.2.156.10197.1.401.2", "sm3"}) {
    sign({.method = "CheckMethod='" + method + "'"});
    EXPECT_EQ(faults(result()), "") << method;
  }
  sign({.method = "", .digest = crypto::Digest::md5});
  EXPECT_EQ(faults(result()), "references indeterminate algorithm-weak");
  sign({.method = "CheckMethod='SHA1'"});
  EXPECT_EQ(faults(result()), "references failed entry-changed");
  sign({.method = "CheckMethod='CRC'"});
  EXPECT_EQ(faults(result()), "references indeterminate algorithm-unsupported");
}

TEST_F(Ofd, EachSpellingOfAPath) {
  for (const std::string start : {"//", "\\", "../../../", ""}) {
    sign({.spell = [&](const std::string& entry) { return start + entry; }});
    EXPECT_EQ(faults(result()), "") << start;
  }
}

TEST_F(Ofd, GbkNamesAndXmlAndOtherPrefixes) {
  files = full_document();
  replace_in(files["Doc_0/Pages/ARes.xml"], "UTF-8", "GB2312");
  replace_in(files["Doc_0/Pages/ARes.xml"], "图", "\xcd\xbc");
  files["Doc_0/Pages/B.xml"] =
      "\uFEFF<x:Page xmlns:x='http://www.ofdspec.org'><PageRes>\n ARes.xml </PageRes></x:Page>";
  sign_as_vendor(files, *this);
  files["Doc_0\\Res\\??.png"] = files.extract("Doc_0/Res/图.png").mapped();
  // These two bytes are also valid UTF-8, so libzip would mark them as that.
  std::string zip(as_text(zip_files(files)));
  for (int copy = 0; copy < 2; ++copy) replace_in(zip, "??.png", "\xcd\xbc.png");
  const Result gbk = verify_package(as_bytes(zip), *this).at(0);
  EXPECT_EQ(faults(gbk) + warnings(gbk), "");
}

TEST_F(Ofd, XmlThatCannotBeFollowed) {
  const auto with_page = [&](const std::string& xml) {
    files = full_document();
    files["Doc_0/Pages/B.xml"] = xml;
    sign_as_vendor(files, *this);
    return refusal() == "none" ? faults(result()) : refusal();
  };
  std::string deep;
  for (int i = 0; i < 1000; ++i) deep = "<a>" + deep.append("</a>");
  EXPECT_EQ(with_page("<!DOCTYPE Page [<!ENTITY a 'b'>]><Page>&a;</Page>"), "xml-with-dtd");
  EXPECT_EQ(with_page(deep), "limit-xml-depth");
  EXPECT_EQ(with_page(""), "");
  EXPECT_EQ(with_page("<Page>"), "coverage indeterminate part-unreadable");
  EXPECT_EQ(with_page("<Page a='&#0;'/>"), "coverage indeterminate part-unreadable");
  EXPECT_EQ(with_page("<Page a='&#48;'><!-- &#0; --><![CDATA[&#0;]]><TextCode>a&#0;</TextCode></Page>"), "");
}

TEST_F(Ofd, DamageInOneSignatureLeavesTheOthers) {
  sign();
  sign_as_vendor(files, *this, {.folder = "Doc_0/Signs/Sign_1/"});
  replace_in(files["Doc_0/Signs/Sign_1/Signature.xml"], "5 6 7 8", "9 6 7 8");
  EXPECT_EQ(faults(result(0)) + faults(result(1)), "data-hash failed data-changed");
  files.erase("Doc_0/Signs/Sign_1/SignedValue.dat");
  EXPECT_EQ(faults(result(0)) + faults(result(1)), "format failed signature-part-missing");
}

TEST_F(Ofd, ASignedValueInBase64IsTolerated) {
  sign({.sign = [&](const std::string&) { return to_bytes(as_bytes(to_base64(signature_der()))); }});
  EXPECT_EQ(faults(result()) + warnings(result()), "text-for-der");
}

TEST_F(Ofd, TypeSignInEachForm) {
  for (const bool with_attributes : {true, false}) {
    for (const std::string form : {"attached", "detached", "digest"}) {
      sign_plainly([&](SignedDataSpec& spec) {
        spec.with_attributes = with_attributes;
        spec.attached = form != "detached";
        if (form == "digest") spec.content = crypto::sm3(spec.content);
      });
      EXPECT_EQ(faults(result()), "") << form;
      EXPECT_EQ(result().signed_at, signed_at);
      EXPECT_EQ(status_of(result(), "seal-signature"), "skipped no-seal");
      files["Doc_0/Signs/Sign_0/Signature.xml"] += ' ';
      EXPECT_EQ(result().verdict(), Verdict::invalid) << form;
    }
  }
}

TEST_F(Ofd, TypeSignPrefersItsOwnTimeAndShowsNoSeal) {
  sign_plainly(
      [](SignedDataSpec& spec) { spec.attributes = {attribute(oid::signing_time, der::x509_time(after_signing))}; });
  EXPECT_EQ(result().signed_at, after_signing);
  context.expectations.makers = {{"maker", {maker.certificate}}};
  EXPECT_EQ(faults(result()), "expectations failed unexpected-party");
  context.expectations = {};
  sign_plainly([](SignedDataSpec& spec) { spec.carries_certificate = false; });
  EXPECT_EQ(faults(result()), "signature indeterminate signer-certificate-missing");
  sign_plainly([](SignedDataSpec&) {}, "<Seal><BaseLoc>Seal.esl</BaseLoc></Seal>");
  EXPECT_EQ(faults(result()), "references failed seal-on-plain-signature");
  sign({.type = R"(Type="Sign")"});
  EXPECT_EQ(faults(result()), "format failed signature-type-differs");
}

}  // namespace
}  // namespace hrss::test
