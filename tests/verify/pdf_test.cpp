#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "support/signed_pdfs.hpp"

namespace hrss::test {
namespace {

using testing::HasSubstr;

class Pdf : public SignedPdfs {
 protected:
  [[nodiscard]] std::string after(const PdfObjects& objects, const std::string& trailer = "") const {
    return verdicts(with_revision(once, objects, trailer));
  }

  std::string with_range(const std::function<void(ByteRange&)>& change) {
    return verdicts(signed_pdf(world, blank, {.change_range = change}));
  }

  const std::string once = signed_pdf(world, blank);
  const std::string unreadable = "coverage indeterminate revision-unreadable";
};

TEST_F(Pdf, EachSignatureHasAResultWithItsPlace) {
  const std::vector<Result> both = results(signed_pdf(world, once, {.number = 20}));
  ASSERT_EQ(both.size(), 2U);
  EXPECT_EQ(faults(both[0]) + faults(both[1]), "");
  EXPECT_EQ(status_of(both[0], "coverage"), "passed");
  EXPECT_EQ(both[1].location->entry, "S20");
  EXPECT_EQ(format_box(*both[1].location->stamps.at(0).box), "25.4 246.2001 25.4 25.4");
}

TEST_F(Pdf, AChangedSignedByteFailsTheHash) {
  const Bytes changed = patched(to_bytes(as_bytes(once)), as_bytes("Pay 100"), as_bytes("Pay 900"));
  EXPECT_EQ(verdicts(std::string(as_text(changed))), "data-hash failed data-changed");
}

TEST_F(Pdf, ByteRangeMustBeTheWholeRevisionButContents) {
  EXPECT_EQ(with_range([](ByteRange& range) {
              range = {9, range[1] - 9, range[2], range[3]};
            }),
            "coverage failed byte-range-start");
  EXPECT_EQ(with_range([](ByteRange& range) { range[3] -= 30; }), "coverage failed byte-range-end");
  EXPECT_EQ(with_range([](ByteRange& range) { range[3] += 1; }), "coverage failed byte-range-malformed");
  EXPECT_EQ(with_range([](ByteRange& range) { range[1] -= 1; }), "coverage failed byte-range-gap");
  EXPECT_EQ(with_range([](ByteRange& range) {
              range = {0, range[1], range[2] + 10, range[3] - 10};
            }),
            "coverage failed byte-range-gap");
}

TEST_F(Pdf, TheRangeMayStopBeforeTheLastLineEnd) {
  EXPECT_EQ(with_range([](ByteRange& range) { range[3] -= 1; }), "ok");
}

TEST_F(Pdf, BytesAfterTheLastRevisionAreUnproven) {
  EXPECT_EQ(verdicts(once + "more"), "coverage indeterminate bytes-after-revision");
  EXPECT_EQ(verdicts(once + std::string(5000, ' ')), "coverage indeterminate bytes-after-revision");
}

TEST_F(Pdf, AnyLaterChangeToWhatIsShownIsNamed) {
  EXPECT_EQ(after({{5, other_text}}), page_changed);
  EXPECT_EQ(after({{6, "<</Type /Font /Subtype /Type1 /BaseFont /Symbol>>"}}), page_changed);
  EXPECT_EQ(after({{4, pdf_page("/CropBox [0 0 100 100]")}}), page_changed);
  EXPECT_EQ(after({{3, pdf_page()}}), page_changed);
  EXPECT_EQ(after({{2, "<</Type /Pages /Kids [3 0 R] /Count 1 /MediaBox [0 0 595.276 841.89]>>"}}), object_changed);
  EXPECT_EQ(
      after({{1, "<</Type /Catalog /Pages 2 0 R /AcroForm <</Fields [10 0 R]>> /OpenAction <</S /JavaScript>>>>"}}),
      object_changed);
  const std::string with_note = with_revision(
      once, {{4, pdf_page("/Annots [30 0 R]")}, {30, "<</Subtype /FreeText /Rect [0 0 99 99] /Contents (900)>>"}});
  EXPECT_THAT(results(with_note).at(0).first_fault()->outcome.message()->text(), HasSubstr("Page 2 was changed"));
}

TEST_F(Pdf, ALaterSignatureDoesNotExcuseAChange) {
  EXPECT_EQ(verdicts(signed_pdf(world, once, {.number = 20, .objects = {{5, other_text}}})), page_changed + " | ok");
  EXPECT_EQ(verdicts(signed_pdf(world, with_revision(once, {{5, other_text}}), {.number = 20})),
            page_changed + " | ok");
}

TEST_F(Pdf, AChangeCountsThoughALaterRevisionUndoesIt) {
  EXPECT_EQ(verdicts(with_revision(with_revision(once, {{5, other_text}}), {{5, two_pages().at(5)}})), page_changed);
}

TEST_F(Pdf, AWidgetThatDrawsNeedsItsSignature) {
  const auto with_annotation = [&](const std::string& entries) {
    return after(
        {{4, pdf_page("/Annots [30 0 R]")}, {30, "<<" + entries + ">>"}, {31, other_text}, {32, "<</FT /Sig>>"}});
  };
  const std::string field = "/Subtype /Widget /FT /Sig /T (X) ";
  EXPECT_EQ(with_annotation(field + "/Rect [0 0 0 0] /AP <</N 31 0 R>>"), "ok");
  for (const std::string& entries :
       {field + "/Rect [0 0 595 842] /AP <</N 31 0 R>>", field + "/Rect [0 0 595 842]",
        field + "/Rect [0 null 595 842] /AP <</N 31 0 R>>", field + "/Rect [0 0 595 842 0] /AP <</N 31 0 R>>",
        field + "/Rect [0 0 0 0] /AA <</PO <</S /JavaScript>>>>",
        std::string("/Kids [32 0 R] /Rect [0 0 595 842] /AP <</N 31 0 R>>")}) {
    EXPECT_EQ(with_annotation(entries), page_changed) << entries;
  }
}

TEST_F(Pdf, ALaterSignersWidgetIsReportedOrCountsAsAChange) {
  const auto with_widget = [&](const std::string& entries) {
    return signed_pdf(world, once,
                      {.number = 20, .objects = {{20, "<</Subtype /Widget /FT /Sig /V 21 0 R " + entries + ">>"}}});
  };
  EXPECT_EQ(verdicts(with_widget("/Rect [0 null 595 842]")), page_changed + " | ok");
  EXPECT_EQ(warnings(results(with_widget("/Rect [0 0 595 842] /F 36")).at(1)), "stamp-larger-than-seal");
}

TEST_F(Pdf, WhatReadersTakeDifferentlyIsAChange) {
  EXPECT_EQ(after({{4, pdf_page("/CropBox 30 1 R")}, {30, "[0 0 595 400]"}}), unreadable);
  EXPECT_EQ(after({{4, pdf_page("/Rotate 0.0")}}), page_changed);
  EXPECT_EQ(after({{1, "<</Type /Catalog /Pages 2 0 R /AcroForm <</Fields [10 0 R] /NeedAppearances true>>>>"}}),
            object_changed);
}

TEST_F(Pdf, TheFormsDefaultsCountWhereAReaderDrawsFromThem) {
  const auto with_defaults = [&](const std::string& appearance, const std::string& defaults) {
    PdfObjects objects = two_pages();
    objects[4] = pdf_page("/Annots [<</Subtype /Widget /FT /Tx /V (100) /Rect [9 9 99 29] " + appearance + ">>]");
    return verdicts(
        with_revision(signed_pdf(world, pdf_of(objects)),
                      {{1, "<</Type /Catalog /Pages 2 0 R /AcroForm <</Fields [10 0 R] " + defaults + ">>>>"}}));
  };
  EXPECT_EQ(with_defaults("/AP <</N 5 0 R>>", "/DA (1 g)"), "ok");
  EXPECT_EQ(with_defaults("/AP <<>>", "/DA (1 g)"), object_changed);
  EXPECT_EQ(with_defaults("", "/DR <</Font <</F1 6 0 R>>>>"), object_changed);
  EXPECT_EQ(with_defaults("", "/DR <</XObject <</FRM 5 0 R>>>>"), "ok");
}

TEST_F(Pdf, AnObjectThatWasOnlyReferredToCannotBeSuppliedLater) {
  PdfObjects objects = two_pages();
  objects[4] = "<</Type /Page /Parent 2 0 R /Contents [5 0 R 40 0 R]>>";
  const std::string file = signed_pdf(world, pdf_of(objects));
  EXPECT_EQ(verdicts(file), "ok");
  EXPECT_EQ(verdicts(with_revision(file, {{40, other_text}})), page_changed);
}

TEST_F(Pdf, WhatOnlyARepairWouldShowIsNoticed) {
  const auto after_text = [&](const std::string& text) {
    return verdicts(with_revision(once + text + '\n', {{30, "1"}}));
  };
  const std::string unlisted = "coverage indeterminate object-unlisted";
  for (const std::string& header : std::vector<std::string>{"5 0 obj", "31 0 obj", "5 0 %c\nobj", "5 %c\n0 obj",
                                                            "+5 0 obj", "5 0" + std::string(2000, ' ') + "obj"}) {
    EXPECT_EQ(after_text(header + '\n' + other_text + "\nendobj"), unlisted) << header;
  }
  EXPECT_EQ(after({{30, pdf_stream("4 0 <<>>", " /Type /ObjStm /N 1 /First 4")}}), unlisted);
  for (const std::string text : {"trailer <</Root 30 0 R>>", "<</R#6fot 30 0 R>>", "<</Encrypt 30 0 R>>"})
    EXPECT_EQ(after_text(text), unreadable) << text;
  EXPECT_EQ(after_text("% a comment"), "ok");
}

TEST_F(Pdf, ALaterTableThatReadersWouldRepairIsUnproven) {
  const auto with_text = [&](const std::string& from, const std::string& to) {
    std::string file = with_revision(once, {{30, "1"}});
    return verdicts(file.replace(file.rfind(from), from.size(), to));
  };
  EXPECT_EQ(with_text("/Size 31", "/Size 2000000000"), unreadable);
  EXPECT_EQ(with_text(" 00000 n ", " 00000  n "), unreadable);
  EXPECT_EQ(with_text("/Size 31", "/Size 99"), "ok");
}

TEST_F(Pdf, AFlawInTheMetadataSpoilsNothing) {
  const std::string with_info = with_revision(once, {{30, "<</Trapped False>>"}}, "/Info 30 0 R");
  EXPECT_EQ(verdicts(with_info), "ok");
}

TEST_F(Pdf, OtherSignersHabitsLeaveAnEarlierSealValid) {
  PdfObjects objects = two_pages();
  objects[4] = pdf_page("/Annots [7 0 R] /Thumb 8 0 R");
  objects[7] = "<</Subtype /Link /Rect [9 9 99 29]>>";
  objects[8] = "";
  const PdfObjects rewritten{
      {2, "<</Type /Pages /Kids [3 0 R 4 0 R] /Count 2 /ITXT (2.1.7) /MediaBox [0.0 0.0 595.276 841.89]>>"},
      {7, "<</Type /Annot /Subtype /Link /Rect [9.0 9.0 99.0 29.0]>>"}};
  EXPECT_EQ(verdicts(signed_pdf(world, signed_pdf(world, pdf_of(objects)), {.number = 20, .objects = rewritten})),
            "ok | ok");
}

TEST_F(Pdf, WhatSigningToolsTouchAndNoPageShowsIsAllowed) {
  EXPECT_EQ(after({{5, two_pages().at(5)}}), "ok");
  EXPECT_EQ(after({{4, pdf_page("/Rotate 0 /MediaBox [0 0 595.276 841.89]")}}), "ok");
  const std::string with_info = with_revision(once, {{30, "<</Producer (Other)>>"}}, "/Info 30 0 R");
  EXPECT_EQ(verdicts(with_info), "ok");
  EXPECT_EQ(warnings(results(with_info).at(0)), "metadata-changed");
}

TEST_F(Pdf, ContentsCountsAndNotTheSubFilter) {
  PdfSigning signing{.number = 20, .entries = "/SubFilter /adbe.pkcs7.detached"};
  EXPECT_EQ(verdicts(signed_pdf(world, once, signing)), "ok | ok");
  signing.sign = [](const std::string& /*bytes*/) { return hex("3003020101"); };
  const std::string file = signed_pdf(world, once, signing);
  EXPECT_EQ(verdicts(file), "ok | format indeterminate sub-filter-unsupported");
}

TEST_F(Pdf, ASignatureThatALaterRevisionDropsFromTheFormIsStillFound) {
  EXPECT_EQ(after({{1, "<</Type /Catalog /Pages 2 0 R>>"}}), object_changed);
}

}  // namespace
}  // namespace hrss::test
