#include <cmath>

#include "base/box.hpp"
#include "base/text.hpp"
#include "support/ofd_files.hpp"
#include "support/office.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

class Keyword : public Office {
 protected:
  Keyword() {
    world.info.picture.width_mm = 20;
    world.info.picture.height_mm = 20;
    save_world();
  }

  [[nodiscard]] test::Run try_out(const std::string& keyword, const std::string& file = "in") const {
    return tool("stamp --dry-run --seal seal.esl --occurrence all " + file + " --keyword " + shell_word(keyword));
  }

  /// The run placed one seal, with its middle there.
  static void expect_at(const test::Run& done, const Point& middle, const std::string& what = "") {
    ASSERT_EQ(done.exit_code, 0) << what << done.out << done.err;
    EXPECT_EQ(done.json("/results/0/stamps/1"), "absent") << what;
    const auto length = [&](const std::string& name) { return std::stod(done.json("/results/0/stamps/0/" + name)); };
    EXPECT_LT(std::hypot(length("x") + 10 - middle.x, length("y") + 10 - middle.y), 2) << what << done.out;
  }

  /// The middle of what poppler draws in blue on that page.
  [[nodiscard]] Point middle_of_blue(const std::string& file, const std::string& page) const {
    // Two pixels to the millimetre.
    const std::string image = must("pdftoppm -cropbox -r 50.8 -singlefile -f " + page + ' ' + file);
    const std::size_t width = std::stoul(image.substr(3, 10));
    const ByteView pixels = as_bytes(image).subspan(image.find("\n255\n") + 5);
    Point least{1e9, 1e9};
    Point most;
    for (std::size_t i = 0; i < pixels.size() / 3; ++i) {
      if (pixels[3 * i + 2] < pixels[3 * i] + 40) continue;
      const std::size_t row = i / width;
      const Point here{static_cast<double>(i % width), static_cast<double>(row)};
      least = {std::min(least.x, here.x), std::min(least.y, here.y)};
      most = {std::max(most.x, here.x), std::max(most.y, here.y)};
    }
    return {(least.x + most.x + 1) / 4, (least.y + most.y + 1) / 4};
  }

  /// The keyword is the only thing in blue.
  void expect_stamped_on_blue(const std::string& file, const std::string& keyword) const {
    must("hrss-seal stamp --force -o out.pdf " + file + " --occurrence all --keyword " + keyword + as_owner + evidence);
    const test::Run verified = tool("verify-sig --strict out.pdf" + evidence);
    expect_at(verified, middle_of_blue(file, verified.json("/results/0/stamps/0/page")), file);
    EXPECT_EQ(run("qpdf --check out.pdf").exit_code, 0) << file;
  }

  /// Page 1 shows this. The fonts H and V are Chinese, in lines and in columns, and the form X says 盖章.
  static std::string pdf_showing(const std::string& content, const std::string& page_entries = "") {
    PdfObjects objects = two_pages();
    const auto font = [](const std::string& mode) {
      return "<</Type /Font /Subtype /Type0 /BaseFont /STSong-Light /Encoding /UniGB-UCS2-" + mode +
             " /DescendantFonts [<</Type /Font /Subtype /CIDFontType0 /BaseFont /STSong-Light /CIDSystemInfo "
             "<</Registry (Adobe) /Ordering (GB1) /Supplement 2>> /FontDescriptor <</Flags 6>>>>]>>";
    };
    objects[3] = "<</Type /Page /Parent 2 0 R /Contents 7 0 R /Resources 8 0 R " + page_entries + ">>";
    objects[7] = pdf_stream(content);
    objects[8] = "<</Font <</F1 6 0 R /H " + font("H") + " /V " + font("V") + ">> /XObject <</X 9 0 R>>>>";
    objects[9] = pdf_stream("BT /H 18 Tf <76d67ae0> Tj ET",
                            " /Subtype /Form /BBox [0 -9 99 99] /Resources <</Font <</H " + font("H") + ">>>>");
    return pdf_of(objects);
  }

  void write_ofd(const std::string& objects) {
    files["Doc_0/Pages/B.xml"] = ofd_xml("Page", "<Content><Layer>" + objects + "</Layer></Content>");
    replace_in(files["OFD.xml"] = full_document()["OFD.xml"],
               "<ofd:Signatures>Doc_0/Signs/Signatures.xml</ofd:Signatures>", "");
    write("in", zip_files(files));
  }

  const std::string usual_text = "BT /H 18 Tf 126 691 Td <76d67ae0> Tj ET ";
  const Point usual_middle{50.8, 51};
  Files files = full_document();
};

TEST_F(Keyword, IsFoundInChinesePdfsOfFourProducers) {
  write("page.html",
        "<!DOCTYPE html><html><meta charset=utf-8><body style=\"font-family: 'AR PL UMing CN'; font-size: "
        "16pt\"><p>社会保险参保证明"
        "<p>本页须加盖公章，方为有效。<p>经办机构：演示市中心<font color='#0000ff'>（负责人盖 "
        "章）</font>二〇二六年</p></body></html>");
  must(
      "chromium --headless --no-sandbox --disable-background-networking --host-resolver-rules='MAP * ~NOTFOUND' "
      "--user-data-dir=profile --no-pdf-header-footer --print-to-pdf=chromium.pdf page.html");
  must("soffice -env:UserInstallation=file://$PWD/office --headless --convert-to pdf page.html");
  // pdftocairo and Ghostscript draw the page anew, with fonts of their own making.
  must("pdftocairo -pdf page.pdf cairo.pdf && gs -q -sDEVICE=pdfwrite -o gs.pdf page.pdf");
  for (const char* file : {"chromium.pdf", "page.pdf", "cairo.pdf", "gs.pdf"})
    expect_stamped_on_blue(file, "'(负责人盖章)'");
}

TEST_F(Keyword, FollowsAPageThatIsTurnedAndCropped) {
  for (const std::string degrees : {"0", "90", "180", "-90"}) {
    write("in.pdf",
          pdf_showing("BT /F1 18 Tf 5 5 Td (Seal here) Tj 150 600 Td (Put the ) Tj 0 0 1 rg (Seal here) Tj ET",
                      "/CropBox [100 200 500 800] /Rotate " + degrees));
    expect_stamped_on_blue("in.pdf", "Sealhere");
  }
  write("in", pdf_showing(usual_text, "/UserUnit 2"));
  expect_at(try_out("盖章"), {2 * usual_middle.x, 2 * usual_middle.y});
}

TEST_F(Keyword, IsFoundOnceHoweverAPdfDrawsIt) {
  for (const std::string& content : std::vector<std::string>{
           usual_text, "3 Tr " + usual_text, "1 0 0 1 126 691 cm /X Do", "BT /V 18 Tf 144 715 Td <76d67ae0> Tj ET",
           usual_text + "1 0 0 1 0.5 0.5 cm " + usual_text, usual_text + "/Absent Do nonsense",
           "BT /H 18 Tf 126 691 Td [<76d6> 970 <76d6> 30 <7ae0> 970 <7ae0>] TJ ET"}) {
    write("in", pdf_showing(content));
    expect_at(try_out("盖章"), usual_middle, content);
  }
}

TEST_F(Keyword, IsFoundInAPdfHoweverItArrives) {
  write("-p.pdf", pdf_showing(usual_text));
  must("base64 ./-p.pdf > wrapped && { seq 100; cat ./-p.pdf; } > prefixed");
  for (const char* file : {"./-p.pdf", "wrapped", "prefixed"}) expect_at(try_out("盖章", file), usual_middle, file);
  expect_at(run("cat ./-p.pdf | hrss-seal stamp - --dry-run --seal seal.esl --keyword 盖章"), usual_middle);
  must("hrss-seal stamp ./-p.pdf -o in --keyword 盖章" + as_owner + evidence);
  expect_at(try_out("盖章"), usual_middle);
  EXPECT_EQ(try_out("Pay", "in --page last").json("/results/0/stamps/0/page"), "2");
}

TEST_F(Keyword, AnAbsentOrFailingProgramIsNamed) {
  write("in", pdf_showing(usual_text));
  const std::string command = "PATH=$PWD " + program_path() + " stamp in --dry-run --seal seal.esl ";
  const test::Run absent = run(command + "--keyword 盖章");
  EXPECT_EQ(absent.error(), "2 pdf-text-needs-mutool");
  EXPECT_THAT(absent.out + absent.err, HasSubstr("mupdf-tools"));
  EXPECT_EQ(run(command).exit_code, 0);
  write("mutool", "#!/bin/sh\necho '</page>'\n");
  EXPECT_EQ(run("chmod +x mutool; " + command + "--keyword 盖章").step("format"), "indeterminate pdf-text-unread");
}

TEST_F(Keyword, OtherFormsOfACharacterMatch) {
  const std::map<std::string, std::string> forms{{"（Ａ１）", "(A1)"},         {"(A1)", "（Ａ１）"},
                                                 {"\u2F08\u2EA0", "人民"},     {"\u2ED4\u2EC6\u2EE3", "门角骨"},
                                                 {"\uF98E\uFE00度", "年度"},   {"o\uFB03ce", "office"},
                                                 {"盖\u3000\u200B章", "盖章"}, {"e\u0301", "é"}};
  for (const auto& [drawn, typed] : forms) {
    write_ofd(text_object("50 100 50 5", drawn));
    EXPECT_EQ(try_out(typed).exit_code, 0) << typed;
  }
}

TEST_F(Keyword, IsFoundInCompositeObjectsAndAnnotations) {
  const auto set_unit = [&](const std::string& content) {
    files["Doc_0/PublicRes.xml"] =
        ofd_xml("Res", "<CompositeGraphicUnits><CompositeGraphicUnit ID='7'><Content>" + content +
                           "</Content></CompositeGraphicUnit></CompositeGraphicUnits>");
  };
  set_unit(text_object("10 0 10 5", "盖章"));
  write_ofd("<CompositeObject ResourceID='7' Boundary='50 100 60 60' CTM='0 2 -2 0 20 0'/>");
  expect_at(try_out("盖章"), {65, 130});
  set_unit("<CompositeObject ResourceID='7'/>");
  write_ofd("<CompositeObject ResourceID='7'/>");
  EXPECT_EQ(try_out("盖章").step("format"), "failed limit-page-glyphs");
  const std::string appearance =
      "<Appearance Boundary='30 40 50 50'>" + text_object("10 0 10 5", "盖章") + "</Appearance>";
  files["Doc_0/Annots/A.xml"] = ofd_xml("PageAnnot", "<Annot>" + appearance + "</Annot>");
  write_ofd("");
  expect_at(try_out("盖章"), {45, 42.5});
}

TEST_F(Keyword, ARefusalSaysWhatThePagesHave) {
  const auto said = [&](const std::string& keyword, const std::string& arguments = "in") {
    const test::Run done = try_out(keyword, arguments);
    EXPECT_EQ(done.step("format"), "failed keyword-not-found");
    return done.out + done.err;
  };
  write_ofd(text_object("50 100 50 5", "经办单位签章处") + text_object("50 200 50 5", "日期"));
  EXPECT_THAT(said("单位盖章"), testing::ContainsRegex("单位签章.{1,2}, on page 2"));
  EXPECT_THAT(said("处日期"), HasSubstr("too far apart"));
  EXPECT_THAT(said("负责人"), HasSubstr("none like it"));
  write("in", pdf_showing("0 0 99 99 re f"));
  EXPECT_THAT(said("盖章", "in --page 1"), HasSubstr("no readable text at all"));
  EXPECT_THAT(said("盖章"), HasSubstr("1, of which page 1"));
}

}  // namespace
}  // namespace hrss::test
