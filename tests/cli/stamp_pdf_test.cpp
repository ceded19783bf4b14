#include <sstream>

#include "picture/impression.hpp"
#include "support/office.hpp"
#include "support/openssl_authority.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

class StampPdf : public Office {
 protected:
  StampPdf() {
    world.info.picture = {"PNG", Blob(picture::draw_plain_seal(40).to_png()), 40, 40};
    save_world();
    write("in.pdf", pdf_of(two_pages()));
  }

  test::Run stamp(const std::string& more = "", const std::string& from = "in.pdf") const {
    return tool("stamp " + from + " -o out.pdf --force" + as_owner + evidence + more);
  }
  [[nodiscard]] test::Run verify() const { return tool("verify-sig out.pdf --strict" + evidence); }

  [[nodiscard]] std::string refusal(const std::string& more = "") const {
    const std::string error = stamp(more).error();
    return error + (has("out.pdf") ? " and an output" : "");
  }

  void write_with(int number, const std::string& object) const {
    PdfObjects objects = two_pages();
    objects[number] = object;
    write("in.pdf", pdf_of(objects));
  }

  void expect_two_good_seals() const {
    ASSERT_EQ(stamp().exit_code, 0);
    must("cp out.pdf once.pdf");
    ASSERT_EQ(stamp("--page 1 --position 20,20", "once.pdf").exit_code, 0);
    const test::Run done = verify();
    EXPECT_EQ(done.exit_code, 0) << done.out;
    EXPECT_EQ(done.step("coverage", 0) + ' ' + done.step("coverage", 1), "passed passed");
    EXPECT_EQ(done.json("/results/0/warnings") + done.json("/results/1/warnings"), "[][]");
    must(
        "qpdf --check out.pdf && cmp -n $(stat -c %s in.pdf) in.pdf out.pdf && cmp -n $(stat -c %s once.pdf) once.pdf "
        "out.pdf");
  }

  /// The red of a page as poppler draws it, at two pixels a millimetre.
  struct Ink {
    int left = 1 << 20, top = 1 << 20, right = -1, bottom = -1;
  };
  [[nodiscard]] Ink ink(int page) const {
    std::istringstream image(must("pdftoppm -cropbox -r 50.8 -singlefile -f " + std::to_string(page) + " out.pdf"));
    std::string word;
    int width = 0;
    image >> word >> width >> word >> word;
    image.get();
    Ink found;
    std::array<char, 3> pixel{};
    for (int i = 0; image.read(pixel.data(), 3); ++i) {
      const int red = static_cast<std::uint8_t>(pixel[0]);
      if (red - static_cast<std::uint8_t>(pixel[1]) < 80) continue;
      found = {std::min(found.left, i % width), std::min(found.top, i / width), std::max(found.right, i % width + 1),
               i / width + 1};
    }
    return found;
  }

  void expect_red_at(int page, const Box& box) const {
    const Ink found = ink(page);
    EXPECT_NEAR(found.left / 2.0, box.x, 1);
    EXPECT_NEAR(found.top / 2.0, box.y, 1);
    EXPECT_NEAR(found.right / 2.0, box.x + box.width, 1);
    EXPECT_NEAR(found.bottom / 2.0, box.y + box.height, 1);
  }
};

TEST_F(StampPdf, GhostscriptsFilesTakeTwoSeals) {
  must("gs -q -sDEVICE=pdfwrite -o in.pdf -c '/Helvetica 20 selectfont 72 720 moveto (A) show showpage showpage'");
  expect_two_good_seals();
}

TEST_F(StampPdf, CairosFilesTakeTwoSeals) {
  must("pdftocairo -pdf in.pdf cairo.pdf && mv cairo.pdf in.pdf");
  expect_two_good_seals();
}

TEST_F(StampPdf, ObjectStreamsTakeTwoSeals) {
  must("qpdf --object-streams=generate --replace-input in.pdf && grep -q /ObjStm in.pdf");
  expect_two_good_seals();
  EXPECT_EQ(run("grep -ac '^trailer' out.pdf").out, "0\n");
}

TEST_F(StampPdf, LinearizedFilesTakeTwoSeals) {
  must("qpdf --linearize --replace-input in.pdf");
  expect_two_good_seals();
}

TEST_F(StampPdf, AnExistingFormKeepsItsFields) {
  PdfObjects objects = two_pages();
  objects[1] = "<</Type /Catalog /Pages 2 0 R /AcroForm 7 0 R>>";
  objects[3] = pdf_page("/Annots 8 0 R");
  objects[7] = "<</Fields 8 0 R /DA (/F1 0 Tf)>>";
  objects[8] = "[9 0 R]";
  objects[9] = "<</Subtype /Widget /FT /Tx /T (Seal1) /V (kept) /Rect [9 9 99 29]>>";
  write("in.pdf", pdf_of(objects));
  expect_two_good_seals();
  EXPECT_EQ(must("qpdf --json --json-key=acroform out.pdf | grep fullname | tr -d ' \",' | sort | paste -sd' '"),
            "fullname:Seal1 fullname:Seal2 fullname:Seal3\n");
}

TEST_F(StampPdf, AFormThatNeedsAppearancesDoesNotHideTheSealUnsaid) {
  PdfObjects objects = two_pages();
  objects[1] = "<</Type /Catalog /Pages 2 0 R /AcroForm <</Fields [] /NeedAppearances true>>>>";
  write("in.pdf", pdf_of(objects));
  EXPECT_EQ(stamp("--position 30,70").json("/results/0/warnings"), "[]");
  expect_red_at(2, {30, 70, 40, 40});
  objects[3] = pdf_page("/Annots [<</Subtype /Widget /FT /Tx /V (100) /Rect [9 9 99 29]>>]");
  write("in.pdf", pdf_of(objects));
  EXPECT_EQ(stamp().json("/results/0/warnings/0/code"), "pdf-needs-appearances");
}

TEST_F(StampPdf, TheSealShowsWhereItWasAskedForOnTurnedAndCroppedPages) {
  for (const std::string turn : {"0", "90", "180", "270", "-90"}) {
    for (const std::string crop : {"", "/CropBox [50 100 500 700]", "/MediaBox [-100 -200 495 642]"}) {
      const std::string geometry = turn + crop;
      SCOPED_TRACE(geometry);
      write_with(4, pdf_page("/Rotate " + geometry));
      EXPECT_EQ(stamp("--page 2 --position 30,70").exit_code, 0);
      expect_red_at(2, {30, 70, 40, 40});
      EXPECT_EQ(verify().json("/results/0/stamps"), stamp("--page 2 --position 30,70").json("/results/0/stamps"));
    }
  }
  EXPECT_EQ(ink(1).right, -1);
}

TEST_F(StampPdf, AStraddlingSealIsOneSignatureWithASliceOnEachPage) {
  EXPECT_EQ(stamp("--straddle right").exit_code, 0);
  const test::Run done = verify();
  EXPECT_EQ(done.exit_code, 0);
  EXPECT_EQ(done.json("/results/0/stamps/1/page") + done.json("/results/1"), "2absent");
  for (const int page : {1, 2}) expect_red_at(page, {190, 128.5, 20, 40});
  EXPECT_EQ(stamp("", "out.pdf").exit_code, 0);
  EXPECT_EQ(verify().exit_code, 0);
  const std::string batch = "stamp in.pdf --straddle right --out-dir done" + as_owner + evidence;
  must("hrss-seal " + batch);
  EXPECT_EQ(tool(batch).json("/notices/0/code"), "already-stamped");
}

TEST_F(StampPdf, AnInvisibleSealDrawsNothing) {
  EXPECT_EQ(stamp("--invisible").exit_code, 0);
  EXPECT_EQ(verify().json("/results/0/stamps"), "[]");
  EXPECT_EQ(std::max(ink(1).right, ink(2).right), -1);
}

TEST_F(StampPdf, TheSpaceFitsATimeStamp) {
  const OpensslAuthority authority{world.root, crypto::KeyType::rsa};
  HttpServer server;
  server.on("/tsa", [&](const HttpRequest& request) { return authority.reply(request.body); });
  EXPECT_EQ(stamp("--tsa " + server.url("/tsa")).exit_code, 0);
  EXPECT_EQ(server.take_log(), "/tsa");
  EXPECT_EQ(verify().step("timestamp"), "passed");
}

TEST_F(StampPdf, RefusesWithTheCause) {
  EXPECT_EQ(refusal("--keyword Absent"), "1 keyword-not-found");
  EXPECT_EQ(refusal("--page 3"), "1 no-such-page");
  EXPECT_EQ(refusal("--range 0+1"), "2 options-for-detached");
  for (const std::string& damaged : {pdf_of(two_pages()).substr(0, 400), std::string("text"), std::string()}) {
    write("in.pdf", damaged);
    EXPECT_EQ(refusal(), "1 pdf-damaged");
  }
}

TEST_F(StampPdf, ACertifiedFileTakesASealOnlyIfItAllowsSigning) {
  const auto certify = [&](const std::string& level) {
    const std::string reference = "/Reference [<</TransformMethod /DocMDP /TransformParams <</P " + level + ">>>>]";
    write("in.pdf", signed_pdf(world, pdf_of(two_pages()), {.entries = "/SubFilter /GM.sm2seal " + reference}));
  };
  certify("1");
  EXPECT_EQ(refusal(), "1 pdf-certified");
  certify("2");
  EXPECT_EQ(stamp().json("/results/0/warnings/0/code"), "pdf-certified-for-signing");
  EXPECT_THAT(stamp().out, HasSubstr("seal-shows-after-certifying"));
  EXPECT_EQ(verify().step("coverage"), "indeterminate shown-after-certifying");
  EXPECT_EQ(stamp("--lock --invisible").exit_code, 0);
  EXPECT_EQ(verify().exit_code, 0);
  EXPECT_EQ(stamp("", "out.pdf").error(), "1 pdf-certified");
}

TEST_F(StampPdf, ABrokenEarlierSignatureNeedsConsent) {
  write("in.pdf", signed_pdf(world, pdf_of(two_pages())));
  must("sed -i 's/Pay 100/Pay 900/' in.pdf");
  EXPECT_EQ(refusal(), "1 refused-as-broken");
  EXPECT_EQ(stamp("--allow-broken").exit_code, 0);
  EXPECT_EQ(verify().step("data-hash", 0) + ", " + verify().step("data-hash", 1), "failed data-changed, passed");
}

TEST_F(StampPdf, AFileCutInsideItsSealIsDamagedAndNotUnsigned) {
  stamp();
  must("truncate -s -200 out.pdf");
  EXPECT_EQ(verify().step("format"), "failed pdf-damaged");
}

TEST_F(StampPdf, DetachedSignsTheBytes) {
  EXPECT_EQ(tool("stamp in.pdf --detached" + as_owner + evidence).exit_code, 0);
  EXPECT_EQ(tool("verify-sig in.pdf.ses" + evidence).exit_code, 0);
  EXPECT_EQ(tool("verify-sig in.pdf" + evidence).step("format"), "failed not-signed");
}

TEST_F(StampPdf, PipesAndDumpWork) {
  must("cat in.pdf | hrss-seal stamp - -o out.pdf" + as_owner + evidence);
  EXPECT_EQ(run("cat out.pdf | hrss-seal verify-sig -" + evidence).exit_code, 0);
  EXPECT_THAT(must("hrss-seal dump out.pdf"), HasSubstr("Seal1"));
  must("hrss-seal dump out.pdf --extract seal -o taken.esl && cmp taken.esl seal.esl");
}

}  // namespace
}  // namespace hrss::test
