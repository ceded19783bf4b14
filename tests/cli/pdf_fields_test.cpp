#include "support/stamped_pdfs.hpp"

namespace hrss::test {
namespace {

/// On page 2: `plain`, whose widget is the field itself, and `甲方.盖章`, with one of its own.
class PdfFields : public StampedPdfs {
 protected:
  PdfFields() { write("in.pdf", form()); }

  static std::string form(const std::string& in_plain = "", const std::string& in_page = "") {
    PdfObjects objects = two_pages();
    objects[1] = catalog("");
    objects[4] = pdf_page("/Annots [30 0 R 33 0 R] " + in_page);
    objects[30] = "<</Type /Annot /Subtype /Widget /FT /Sig /T (plain) /Rect [72 72 288 216] " + in_plain + ">>";
    objects[31] = "<</T <FEFF753265B9> /FT /Sig /Kids [32 0 R]>>";
    objects[32] = "<</T <FEFF76D67AE0> /Parent 31 0 R /Kids [33 0 R]>>";
    objects[33] = "<</Type /Annot /Subtype /Widget /Parent 32 0 R /Rect [360 360 432 432]>>";
    return pdf_of(objects);
  }

  static std::string catalog(const std::string& more_fields) {
    return "<</Type /Catalog /Pages 2 0 R /AcroForm <</Fields [30 0 R 31 0 R " + more_fields + "]>>>>";
  }

  void sign_with(const std::string& reference) {
    write("in.pdf", signed_pdf(world, form(),
                               {.entries = "/SubFilter /GM.sm2seal /Reference [<<" + reference + ">>]",
                                .objects = {{1, catalog("10 0 R")}}}));
  }

  [[nodiscard]] std::string error_with(const std::string& in_plain, const std::string& more = "") const {
    write("in.pdf", form(in_plain));
    const test::Run done = stamp("--field plain " + more);
    return done.exit_code == 0 ? "none" : done.error();
  }
};

TEST_F(PdfFields, BothKindsAreFilledInTurn) {
  ASSERT_EQ(stamp("--field plain").json("/results/0/warnings"), "[]");
  expect_sound(1, "1");
  EXPECT_EQ(stamp("--field 甲方.盖章", "out.pdf").json("/results/0/warnings/0/code"), "seal-shrunk-to-field");
  const test::Run done = expect_sound(2);
  EXPECT_EQ(done.json("/results/0/entry") + ' ' + done.json("/results/1/entry"), "plain 甲方.盖章");
  on_each_page(2, [](const DrawnPage& page, int number) {
    EXPECT_NEAR(page.red_in({48, 231, 31, 31}), number == 2 ? 707 : 0, 70);
    EXPECT_NEAR(page.red_in({129, 147, 21, 21}), number == 2 ? 300 : 0, 60);
  });
  EXPECT_EQ(stamp("--field plain", "out.pdf").error(), "1 field-signed");
  EXPECT_EQ(stamp("--field other", "out.pdf").error(), "1 no-empty-field");
}

TEST_F(PdfFields, TheSealIsRoundAndInTheMiddleOnTurnedPages) {
  for (const auto& [turn, middle] :
       std::map<std::string, Point>{{"90", {50.8, 63.5}}, {"180", {146.5, 50.8}}, {"270", {246.2, 146.5}}}) {
    write("in.pdf", form("/F 16", "/Rotate " + turn));
    ASSERT_EQ(stamp("--field plain").exit_code, 0);
    expect_sound(1, "1");
    const Box disc{middle.x - 15, middle.y - 15, 30, 30};
    on_each_page(2, [&](const DrawnPage& page, int number) {
      EXPECT_EQ(page.red_in(disc) > 640, number == 2);
      EXPECT_EQ(page.red_in({disc.x - 1, disc.y - 1, 32, 32}), page.red_in({disc.x - 20, disc.y - 20, 70, 70}));
    });
  }
}

TEST_F(PdfFields, AWrongNameListsTheEmptyFields) {
  for (const std::string name : {"Plain", "甲方", "盖章"}) {
    const test::Run done = stamp("--field " + name);
    EXPECT_EQ(done.error(), "1 no-such-field");
    EXPECT_THAT(done.out + done.err, HasSubstr("plain, 甲方.盖章"));
  }
  EXPECT_FALSE(has("out.pdf"));
}

TEST_F(PdfFields, AnEdgeSealMayFollowAndABatchResumes) {
  const std::string both = "--field 甲方.盖章 --straddle right";
  ASSERT_EQ(stamp(both).exit_code, 0);
  const test::Run done = expect_sound(1, "1");
  EXPECT_EQ(done.json("/results/0/entry") + done.json("/results/0/stamps/2/page"), "甲方.盖章2");
  EXPECT_EQ(resumed(both, both).json("/notices/0/code"), "already-stamped");
  EXPECT_NE(resumed("--field plain", "--field 甲方.盖章").exit_code, 0);
}

TEST_F(PdfFields, AHiddenFieldTakesNoSliceOfAnEdgeSeal) {
  write("in.pdf", form("/F 2"));
  EXPECT_EQ(stamp("--field plain --straddle right").json("/results/0/warnings/0/code"), "field-invisible");
  EXPECT_EQ(expect_sound(1, "1").json("/results/0/entry"), "plain");
  on_each_page(2, [](const DrawnPage& page, int) { EXPECT_GT(page.red_in({195, 133, 15, 31}), 300); });
}

TEST_F(PdfFields, AFieldThatOnlyItsPageListsJoinsTheForm) {
  write("in.pdf", with_revision(form(), {{1, two_pages().at(1)}}));
  ASSERT_EQ(stamp("--field 甲方.盖章").exit_code, 0);
  EXPECT_THAT(must("mutool show -g out.pdf trailer/Root/AcroForm/Fields"), HasSubstr("[31 0 R]"));
}

TEST_F(PdfFields, ACertificationStaysValid) {
  sign_with("/TransformMethod /DocMDP /TransformParams <</P 2>>");
  EXPECT_THAT(stamp("--field plain").out, Not(HasSubstr("seal-shows-after-certifying")));
  ASSERT_EQ(stamp("--field 甲方.盖章", "out.pdf").exit_code, 0);
  expect_sound(3);
  EXPECT_THAT(stamp("--field plain --straddle left").out, HasSubstr("seal-shows-after-certifying"));
}

TEST_F(PdfFields, AnEarlierSignatureCanLockAField) {
  sign_with("/TransformMethod /FieldMDP /TransformParams <</Action /Exclude /Fields [(plain)]>>");
  EXPECT_EQ(stamp("--field 甲方.盖章").error(), "1 field-locked");
  EXPECT_EQ(stamp("--field plain").exit_code, 0);
}

TEST_F(PdfFields, TheFieldsOwnLockTakesEffect) {
  EXPECT_EQ(error_with("/Lock <</Action /Include /Fields [<FEFF753265B9>]>>"), "none");
  expect_sound(1, "1");
  EXPECT_EQ(must("grep -ac 'FieldMDP.*/Action /Include /Fields' out.pdf"), "1\n");
  EXPECT_EQ(stamp("--field 甲方.盖章", "out.pdf").error(), "1 field-locked");
  write("in.pdf", form("/Lock <</Action /All /P 1>>"));
  EXPECT_EQ(stamp("--field plain").json("/results/0/warnings/0/code"), "field-locks-document");
  EXPECT_EQ(stamp("", "out.pdf").error(), "1 pdf-certified");
  EXPECT_EQ(resumed("--field plain", "--field plain").json("/notices/0/code"), "already-stamped");
}

TEST_F(PdfFields, OnlyBindingSeedValuesRefuse) {
  for (const std::string seeds :
       {"/Ff 1 /Filter /Adobe.PPKLite", "/Ff 2 /SubFilter [/adbe.pkcs7.detached]", "/Ff 8 /Reasons [(Agreed)]",
        "/Ff 64 /DigestMethod [/SHA256]", "/Ff 128 /LockDocument /true", "/MDP <</P 2>>", "/TimeStamp <</Ff 1>>",
        "/Cert <</Ff 1>>"})
    EXPECT_EQ(error_with("/SV <<" + seeds + ">>"), "1 field-demands-more") << seeds;
  EXPECT_EQ(error_with("/SV <</Ff 2 /Filter /Adobe.PPKLite /SubFilter [/other /GM.sm2seal] /MDP <</P 0>>>>"), "none");
  EXPECT_EQ(error_with("/SV <</Ff 128 /LockDocument /true>>", "--lock"), "none");
  EXPECT_EQ(stamp("", "out.pdf").error(), "1 pdf-certified");
}

TEST_F(PdfFields, AFieldThatCannotTakeASignatureIsRefused) {
  EXPECT_EQ(error_with("/Ff 1"), "1 field-read-only");
  write("in.pdf", with_revision(form(), {{3, pdf_page("/Annots [34 0 R]")},
                                         {32, "<</T <FEFF76D67AE0> /Parent 31 0 R /Kids [33 0 R 34 0 R]>>"},
                                         {34, "<</Subtype /Widget /Parent 32 0 R /Rect [9 9 99 99]>>"}}));
  EXPECT_EQ(stamp("--field 甲方.盖章").error(), "1 field-in-many-places");
}

}  // namespace
}  // namespace hrss::test
