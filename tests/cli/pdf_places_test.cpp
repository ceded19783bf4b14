#include "support/stamped_pdfs.hpp"

namespace hrss::test {
namespace {

using PdfPlaces = StampedPdfs;

/// Small pages, which take the entries of `shapes` in turn.
std::string pages_of(int count, const std::vector<std::string>& shapes = {""}) {
  PdfObjects objects = two_pages();
  std::string kids;
  for (int i = 0; i < count; ++i) {
    objects[10 + i] = pdf_page(shapes[static_cast<std::size_t>(i) % shapes.size()]);
    kids.append(std::to_string(10 + i)).append(" 0 R ");
  }
  objects[2] = "<</Type /Pages /MediaBox [0 0 200 280] /Count " + std::to_string(count) + " /Kids [" + kids + "]>>";
  objects.erase(3);
  objects.erase(4);
  return pdf_of(objects);
}

Box strip_at(const std::string& edge, const DrawnPage& page, double depth) {
  const Box all = page.area();
  if (edge == "left" || edge == "right") return {edge == "left" ? 0 : all.width - depth, 0, depth, all.height};
  return {0, edge == "top" ? 0 : all.height - depth, all.width, depth};
}

TEST_F(PdfPlaces, AListOfPagesIsOneSignature) {
  write("in.pdf", pages_of(6));
  ASSERT_EQ(stamp("--page 1,3-4 --position 10,20").exit_code, 0);
  const test::Run done = expect_sound();
  EXPECT_EQ(done.json("/results/0/entry"), "Seal1");
  EXPECT_EQ(done.json("/results/0/stamps/2/page") + done.json("/results/0/stamps/3"), "4absent");
  on_each_page(6, [](const DrawnPage& page, int number) {
    const bool is_asked = number == 1 || number == 3 || number == 4;
    EXPECT_TRUE(is_asked ? page.has_red_only_in({15, 25, 30, 30}) : page.red_in(page.area()) == 0);
  });
}

TEST_F(PdfPlaces, BlackStaysBlackUnderTransparentAndOpaquePictures) {
  PdfObjects objects = two_pages();
  objects[5] = pdf_stream("1 0 0 rg 100 100 400 640 re f");
  write("picture.pdf", pdf_of(objects));
  must("pdftoppm -png -singlefile -scale-to-x 200 -scale-to-y 200 picture.pdf opaque");
  // A bar from 18 to 42 mm down the page.
  objects[5] = pdf_stream("0 722.8 595 68 re f");
  objects[4] = pdf_page("/Group <</S /Transparency /I true /CS /DeviceRGB>>");
  write("in.pdf", pdf_of(objects));
  for (const bool is_opaque : {false, true}) {
    if (is_opaque) use_picture(read("opaque.png"));
    ASSERT_EQ(stamp("--page all --position 30,20").exit_code, 0);
    expect_sound();
    on_each_page(2, [](const DrawnPage& page, int /*number*/) {
      EXPECT_EQ(page.black_in({30, 20, 40, 20}), 800);
      EXPECT_EQ(page.red_in({45, 44, 10, 6}), 60);
    });
  }
}

TEST_F(PdfPlaces, AnEdgeSealInksEveryPageWhateverItsShape) {
  write("in.pdf", pages_of(10, {"", "/Rotate 90", "/MediaBox [-50 -50 250 350] /Rotate 180", "/Rotate 270",
                                "/CropBox [20 30 180 250]"}));
  for (const std::string edge : {"left", "right", "top", "bottom"}) {
    SCOPED_TRACE(edge);
    ASSERT_EQ(stamp("--straddle " + edge).exit_code, 0);
    EXPECT_EQ(expect_sound().json("/results/0/stamps/9/page"), "10");
    on_each_page(10, [&](const DrawnPage& page, int) { EXPECT_TRUE(page.has_red_only_in(strip_at(edge, page, 4))); });
  }
}

TEST_F(PdfPlaces, AnEdgeSealInksEachOf300Pages) {
  write("in.pdf", pages_of(300));
  ASSERT_EQ(stamp("--straddle right").exit_code, 0);
  expect_sound();
  on_each_page(300, [](const DrawnPage& page, int) { EXPECT_GE(page.red_in(strip_at("right", page, 3)), 8); });
}

TEST_F(PdfPlaces, APageTakesAWholeSealAndASlice) {
  const std::string both = "--page 2 --position 10,20 --straddle right";
  ASSERT_EQ(stamp(both).exit_code, 0);
  EXPECT_EQ(expect_sound().json("/results/0/stamps/2/page"), "2");
  on_each_page(2, [](const DrawnPage& page, int number) {
    EXPECT_GT(page.red_in(strip_at("right", page, 15)), 300);
    EXPECT_EQ(page.red_in({15, 25, 30, 30}) > 600, number == 2);
  });
  EXPECT_EQ(resumed(both, both).json("/notices/0/code"), "already-stamped");
  EXPECT_NE(resumed(both, "--straddle right").exit_code, 0);
}

TEST_F(PdfPlaces, AThousandPagesShareOnePictureAndTakeASecondSeal) {
  write("in.pdf", pages_of(1000));
  ASSERT_EQ(stamp("--page all").exit_code, 0);
  EXPECT_EQ(must("grep -ac /DeviceRGB out.pdf"), "1\n");
  ASSERT_EQ(stamp("--page all --position 1,1", "out.pdf").exit_code, 0);
  const test::Run done = tool("verify-sig out.pdf --strict" + evidence);
  EXPECT_EQ(done.exit_code, 0);
  EXPECT_EQ(done.json("/results/0/stamps/999/page") + done.json("/results/1/stamps/999/page"), "10001000");
  EXPECT_EQ(done.json("/results/1/entry") + done.json("/results/2"), "Seal2absent");
  must("qpdf --check out.pdf");
}

TEST_F(PdfPlaces, NewNamesAvoidThoseInTheForm) {
  PdfObjects objects = two_pages();
  objects[1] = "<</Type /Catalog /Pages 2 0 R /AcroForm <</Fields [9 0 R]>>>>";
  objects[9] = "<</FT /Tx /T (Seal1_2)>>";
  write("in.pdf", pdf_of(objects));
  ASSERT_EQ(stamp("--page all").exit_code, 0);
  expect_sound();
  EXPECT_EQ(must("grep -o 'Seal.*' listed"), "Seal1\nSeal1_3\n");
}

TEST_F(PdfPlaces, OneFieldWithManyWidgetsStillVerifies) {
  const std::string widget = "<</Type /Annot /Subtype /Widget /Parent 10 0 R /F 132 /Rect [540 360 595 470]>>";
  const PdfObjects objects{{3, pdf_page("/Annots [12 0 R]")},
                           {4, pdf_page("/Annots [13 0 R]")},
                           {10, "<</FT /Sig /T (Seal1) /V 11 0 R /Kids [12 0 R 13 0 R]>>"},
                           {12, widget},
                           {13, widget}};
  write("in.pdf", signed_pdf(world, pdf_of(two_pages()), {.objects = objects}));
  ASSERT_EQ(stamp("--straddle left").exit_code, 0);
  // To poppler, the two old widgets are empty fields.
  EXPECT_EQ(expect_sound(2, "2").json("/results/0/stamps/1/page"), "2");
}

TEST_F(PdfPlaces, APlaceAddedToASignatureAfterwardsIsAChange) {
  const std::string once = signed_pdf(world, pdf_of(two_pages()));
  write("out.pdf", with_revision(once, {{4, pdf_page("/Annots [30 0 R]")},
                                        {30, "<</Subtype /Widget /FT /Sig /T (S10_2) /V 11 0 R /Rect [0 0 99 99]>>"}}));
  EXPECT_EQ(tool("verify-sig out.pdf" + evidence).step("coverage"), "indeterminate page-changed");
}

}  // namespace
}  // namespace hrss::test
