#include "base/text.hpp"
#include "support/ofd_files.hpp"
#include "support/office.hpp"
#include "support/openssl_authority.hpp"

namespace hrss::test {
namespace {

using testing::ContainsRegex;

class StampOfd : public Office {
 protected:
  StampOfd() {
    world.info.picture.width_mm = 40;
    world.info.picture.height_mm = 30;
    save_world();
    replace_in(files["OFD.xml"], "<ofd:Signatures>Doc_0/Signs/Signatures.xml</ofd:Signatures>", "");
  }

  /// Stamps `files` into out.ofd.
  test::Run stamp(const std::string& more = "") const {
    write("in.ofd", zip_files(files));
    must("rm -f out.ofd");
    return tool("stamp in.ofd -o out.ofd" + as_owner + evidence + more);
  }

  [[nodiscard]] test::Run stamp_again(const std::string& more = "") const {
    return tool("stamp out.ofd -o out.ofd --force" + as_owner + evidence + more);
  }
  [[nodiscard]] test::Run verify() const { return tool("verify-sig out.ofd --strict" + evidence); }
  [[nodiscard]] std::string written(const std::string& entry) const { return must("unzip -p out.ofd " + entry); }

  /// The StampAnnots' attributes from PageRef on, or the error.
  [[nodiscard]] std::string placed(const std::string& options) const {
    const test::Run done = stamp(options);
    if (done.exit_code != 0) return done.error() + (has("out.ofd") ? " and an output" : "");
    return without(must("unzip -p out.ofd '*/Signature.xml' | { grep -o 'PageRef[^/]*' || true; } | paste -sd';'"),
                   "\"\n");
  }

  void set_second_page(const std::string& objects) {
    files["Doc_0/Pages/B.xml"] = ofd_xml(
        "Page", "<Area><PhysicalBox>0 0 148 210</PhysicalBox></Area><Content><Layer>" + objects + "</Layer></Content>");
  }

  Files files = full_document();
};

TEST_F(StampOfd, WritesTheElementsInTheOrderOfGbt33190) {
  EXPECT_EQ(stamp().json("/results/0/stamps/0/page"), "2");
  EXPECT_EQ(verify().json("/results/0/warnings"), "[]");
  const std::string signature = written("Doc_0/Signs/Sign_0/Signature.xml");
  EXPECT_EQ(must("unzip -p out.ofd '*/Signature.xml' | grep -o '<ofd:[A-Za-z]*' | cut -c6- | grep -v CheckValue | uniq "
                 "| paste -sd' '"),
            "Signature SignedInfo Provider SignatureMethod SignatureDateTime References Reference StampAnnot Seal "
            "BaseLoc SignedValue\n");
  EXPECT_THAT(signature, HasSubstr(R"(xmlns:ofd="http://www.ofdspec.org/2016")"));
  EXPECT_THAT(signature, HasSubstr(R"(FileRef="/OFD.xml")"));
  EXPECT_THAT(signature, Not(HasSubstr("Signatures.xml")));
  EXPECT_THAT(written("OFD.xml"),
              HasSubstr("</ofd:DocRoot><ofd:Signatures>/Doc_0/Signs/Signatures.xml</ofd:Signatures></ofd:DocBody>"));
  EXPECT_THAT(
      written("Doc_0/Signs/Signatures.xml"),
      HasSubstr(
          R"(<ofd:MaxSignId>2</ofd:MaxSignId><ofd:Signature ID="1" Type="Seal" BaseLoc="/Doc_0/Signs/Sign_0/Signature.xml"/>)"));
  EXPECT_EQ(must("hrss-seal dump out.ofd --extract propertyInfo -o p; cat p"), "/Doc_0/Signs/Sign_0/Signature.xml");
  EXPECT_EQ(run("unzip -tq out.ofd").exit_code, 0);
}

TEST_F(StampOfd, PropertyInfoStaysAsciiUnderAChineseFolder) {
  files = {{"OFD.xml", ofd_xml("OFD", "<DocBody><DocRoot>文档/Document.xml</DocRoot></DocBody>")},
           {"文档/Document.xml", ofd_xml("Document", R"(<Pages><Page ID="1" BaseLoc="Page.xml"/></Pages>)")},
           {"文档/Page.xml", files["Doc_0/Pages/B.xml"]}};
  EXPECT_EQ(stamp().exit_code, 0);
  EXPECT_EQ(verify().exit_code, 0);
  EXPECT_EQ(must("hrss-seal dump out.ofd --extract propertyInfo -o p; cat p"),
            "/%E6%96%87%E6%A1%A3/Signs/Sign_0/Signature.xml");
}

TEST_F(StampOfd, PlacesByPageAndPositionOnPagesOfDifferentSizes) {
  EXPECT_EQ(placed(""), "PageRef=20 Boundary=88 160 40 30");
  EXPECT_EQ(placed("--page 1"), "PageRef=10 Boundary=150 247 40 30");
  EXPECT_EQ(placed("--page 1 --position 170,0.25"), "PageRef=10 Boundary=170 0.25 40 30");
  EXPECT_EQ(placed("--page last --position 170,0"), "1 seal-off-page");
  EXPECT_EQ(placed("--position=-1,0"), "1 seal-off-page");
  EXPECT_EQ(placed("--page 3"), "1 no-such-page");
  EXPECT_EQ(placed("--invisible"), "");
  EXPECT_EQ(verify().exit_code, 0);
}

TEST_F(StampOfd, StraddlesEitherEdge) {
  EXPECT_EQ(placed("--straddle right"),
            "PageRef=10 Boundary=190 90 40 30 Clip=0 0 20 30;PageRef=20 Boundary=108 90 40 30 Clip=20 0 20 30");
  EXPECT_THAT(written("Doc_0/Signs/Signatures.xml"), HasSubstr("MaxSignId>3<"));
  EXPECT_EQ(placed("--straddle left --position 0,10"),
            "PageRef=10 Boundary=-20 10 40 30 Clip=20 0 20 30;PageRef=20 Boundary=0 10 40 30 Clip=0 0 20 30");
  EXPECT_EQ(placed("--straddle left --position 0,200"), "1 seal-off-page");
}

TEST_F(StampOfd, CentresOnAKeywordHoweverItIsDrawn) {
  const std::string centred = "PageRef=20 Boundary=50 87.5 40 30";
  for (const std::string& objects : {text_object("50 100 50 5", "经办单位盖章处", "", R"(DeltaX="g 6 5")"),
                                     text_object("60 100 10 5", "单位") + text_object("70 100 10 5", "盖章"),
                                     text_object("70 100 10 5", "盖章") + text_object("0 0 5 5", "x") + "<PageBlock>" +
                                         text_object("60 100 10 5", "\\5355位") + "</PageBlock>",
                                     text_object("40 97.5 60 10", "单位盖章", R"(CTM="2 0 0 2 10 0")")}) {
    set_second_page(objects);
    EXPECT_EQ(placed("--keyword '单位 盖章'"), centred) << objects;
  }
  EXPECT_EQ(placed("--keyword 模板"), "PageRef=10 Boundary=35 47.5 40 30");
  set_second_page(text_object("60 20 10 5", "单位") + text_object("70 100 10 5", "盖章") +
                  text_object("0 0 20 5", "单位盖章", "Visible='false'"));
  EXPECT_EQ(placed("--keyword 单位盖章"), "1 keyword-not-found");
}

TEST_F(StampOfd, AKeywordMustReadAsOneOnThePage) {
  set_second_page(text_object("10 50 10 5", "封盖") + text_object("120 50 10 5", "章程") +
                  text_object("65 100 5 5", "章") + text_object("60 100 5 5", "盖") +
                  text_object("60 150 10 5", "盖章"));
  EXPECT_EQ(placed("--keyword 盖章"), "PageRef=20 Boundary=45 87.5 40 30");
  EXPECT_EQ(stamp("--keyword 盖章").json("/results/0/warnings/0/evidence/count"), "2");
  EXPECT_EQ(placed("--keyword 章盖"), "1 keyword-not-found");
}

TEST_F(StampOfd, ChoosesAmongOccurrencesAndStaysOnThePage) {
  set_second_page(text_object("138 0 10 5", "模板"));
  EXPECT_EQ(stamp("--keyword 模板").json("/results/0/warnings/0/code"), "keyword-repeats");
  EXPECT_EQ(placed("--keyword 模板 --occurrence last"), "PageRef=20 Boundary=108 0 40 30");
  EXPECT_EQ(stamp("--keyword 模板 --page 2").json("/results/0/warnings/0/code"), "seal-moved-onto-page");
  EXPECT_EQ(placed("--keyword 模板 --occurrence 3"), "1 no-such-occurrence");
}

TEST_F(StampOfd, LaterSealsLeaveAVendorsValidAndGoOnWithItsIds) {
  files = full_document();
  sign_as_vendor(files, world);
  ASSERT_EQ(stamp().exit_code, 0);
  ASSERT_EQ(stamp_again("--straddle right").exit_code + stamp_again("--invisible").exit_code, 0);
  const test::Run done = verify();
  EXPECT_EQ(done.json("/verdict") + done.json("/results/3/entry"), "valid/Doc_0/Signs/Sign_3/Signature.xml");
  EXPECT_THAT(written("Doc_0/Signs/Signatures.xml"), ContainsRegex("MaxSignId>s008<.*s001.*s003.*s005.*s008"));
  EXPECT_THAT(must("hrss-seal dump out.ofd"), HasSubstr("Signature 4 of 4"));
  EXPECT_EQ(must("hrss-seal dump out.ofd --signature 1 --extract signature-xml -o x; cat x"),
            files["Doc_0/Signs/Sign_0/Signature.xml"]);
  EXPECT_EQ(must("hrss-seal dump out.ofd --extract 'picture[2]' -o p; cmp p seal.png"), "");
}

TEST_F(StampOfd, CopiesUntouchedEntriesAsTheyAreStored) {
  files["Doc_0/\xcd\xbc.txt"] = "a GBK name";
  for (const auto& [name, content] : files) write("tree/" + name, content);
  must("cd tree; zip -qr -1 -n .ttf ../out.ofd .");
  const std::string listing = "unzip -v out.ofd | grep -a -v -e OFD.xml -e Signs -e 'files$'";
  const std::string before = must(listing);
  ASSERT_EQ(stamp_again().exit_code, 0);
  EXPECT_EQ(must(listing), before);
  EXPECT_EQ(verify().exit_code, 0);
}

TEST_F(StampOfd, RefusesLockedAndForbiddenDocuments) {
  ASSERT_EQ(stamp("--lock").exit_code, 0);
  EXPECT_EQ(stamp_again("--allow-broken").error(), "1 document-locked");
  EXPECT_EQ(verify().exit_code, 0);
  replace_in(files["Doc_0/Document.xml"], "</ofd:Pages>",
             "</ofd:Pages><ofd:Permissions><ofd:Signature>false</ofd:Signature></ofd:Permissions>");
  EXPECT_EQ(placed(""), "1 signing-forbidden");
  EXPECT_EQ(must("hrss-seal stamp in.ofd --detached" + as_owner + evidence +
                 ">/dev/null; hrss-seal verify-sig in.ofd.ses --format text" + evidence + "| head -1"),
            "in.ofd.ses: valid\n");
}

TEST_F(StampOfd, RefusesABrokenSignatureUnlessTold) {
  files = full_document();
  sign_as_vendor(files, world);
  files["Doc_0/ext.bin"] = "changed";
  EXPECT_EQ(placed(""), "1 refused-as-broken");
  EXPECT_EQ(stamp("--allow-broken").json("/results/0/warnings/0/code"), "earlier-signature-broken");
  EXPECT_EQ(verify().json("/results/0/verdict") + ' ' + verify().json("/results/1/verdict"), "invalid valid");
}

TEST_F(StampOfd, EachDocumentOfAPackageTakesItsOwnSeal) {
  replace_in(files["OFD.xml"], "</ofd:OFD>",
             "<ofd:DocBody><ofd:DocRoot>Doc_1/Document.xml</ofd:DocRoot></ofd:DocBody></ofd:OFD>");
  files["Doc_1/Document.xml"] = ofd_xml("Document", R"(<Pages><Page ID="7" BaseLoc="P.xml"/></Pages>)");
  files["Doc_1/P.xml"] = ofd_xml("Page", "");
  ASSERT_EQ(stamp().exit_code, 0);
  EXPECT_EQ(verify().json("/results/0/warnings"), "[]");
  ASSERT_EQ(stamp_again("--document 2").exit_code + stamp_again().exit_code, 0);
  EXPECT_EQ(verify().json("/verdict") + verify().json("/results/2/document"), "valid2");
  EXPECT_EQ(stamp_again("--document 3").error(), "1 no-such-document");
}

TEST_F(StampOfd, TakesATimeStamp) {
  const OpensslAuthority authority(world.root, crypto::KeyType::ecdsa);
  HttpServer server;
  server.on("/", [&](const HttpRequest& request) { return authority.reply(request.body); });
  ASSERT_EQ(stamp("--tsa " + server.url("/")).exit_code, 0);
  EXPECT_EQ(verify().step("timestamp"), "passed");
}

TEST_F(StampOfd, TellsDocumentsFromOtherFilesByContent) {
  ASSERT_EQ(stamp().exit_code, 0);
  EXPECT_EQ(run("cat out.ofd | hrss-seal verify-sig -" + evidence).exit_code, 0);
  EXPECT_EQ(tool("verify-sig in.ofd").step("format"), "failed not-signed");
  EXPECT_EQ(tool("verify-sig out.ofd --data a.txt").error(), "2 original-not-used");
  must("cp in.ofd download; zip -q other.docx a.txt; head -c 500 in.ofd >cut.ofd");
  EXPECT_EQ(tool("stamp download" + as_owner + evidence).error(), "2 output-needs-name");
  EXPECT_EQ(tool("stamp other.docx" + as_owner + evidence).json("/output"), "other.docx.ses");
  EXPECT_EQ(tool("stamp cut.ofd -o new.ofd" + as_owner + evidence).error(), "1 zip-damaged");
  EXPECT_EQ(tool("stamp a.txt -o new.ses --page 1" + as_owner).error(), "2 options-for-documents");
  EXPECT_EQ(placed("--range 0+1"), "2 options-for-detached");
  EXPECT_EQ(placed("--keyword a --position 1,1"), "2 options-exclude");
  EXPECT_EQ(run("ulimit -f 2; hrss-seal stamp in.ofd -o out.ofd" + as_owner + evidence).error(), "2 file-unwritable");
  EXPECT_FALSE(has("out.ofd"));
}

}  // namespace
}  // namespace hrss::test
