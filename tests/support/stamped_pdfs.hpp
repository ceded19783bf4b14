#pragma once

#include <sstream>

#include "picture/impression.hpp"
#include "support/office.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {

/// A page as a reader draws it, at one pixel a millimetre.
struct DrawnPage {
  int width = 0;
  int height = 0;
  std::string pixels;

  [[nodiscard]] Box area() const { return {0, 0, static_cast<double>(width), static_cast<double>(height)}; }
  [[nodiscard]] int red_in(const Box& box) const {
    return count(box, [](int red, int green) { return red - green > 80; });
  }
  [[nodiscard]] int black_in(const Box& box) const {
    return count(box, [](int red, int /*green*/) { return red < 60; });
  }

  /// There is red in the box, and nowhere else. MuPDF draws a red tag on an empty field.
  [[nodiscard]] bool has_red_only_in(const Box& box) const {
    return red_in(box) > 0 && red_in({box.x - 1, box.y - 1, box.width + 2, box.height + 2}) == red_in(area());
  }

  template <class Test>
  [[nodiscard]] int count(const Box& box, const Test& test) const {
    int found = 0;
    for (int y = std::max(0, static_cast<int>(box.y)); y < height && y < box.y + box.height; ++y) {
      for (int x = std::max(0, static_cast<int>(box.x)); x < width && x < box.x + box.width; ++x) {
        const std::size_t at = 3 * static_cast<std::size_t>(y * width + x);
        if (test(static_cast<std::uint8_t>(pixels[at]), static_cast<std::uint8_t>(pixels[at + 1]))) ++found;
      }
    }
    return found;
  }
};

/// Stamps in.pdf as out.pdf with a disc of 30 mm in a picture of 40 mm, and asks other programs about the result.
class StampedPdfs : public Office {
 protected:
  StampedPdfs() {
    picture::Impression disc(200, 200);
    disc.fill([](double x, double y) { return x * x + y * y < 75 * 75; });
    use_picture(disc.to_png());
    write("in.pdf", pdf_of(two_pages()));
  }

  void use_picture(Bytes png) {
    world.info.picture = {"PNG", Blob(std::move(png)), 40, 40};
    save_world();
  }

  test::Run stamp(const std::string& more, const std::string& from = "in.pdf") const {
    return tool("stamp " + from + " -o out.pdf --force" + as_owner + evidence + more);
  }

  /// Returns our own report.
  test::Run expect_sound(std::size_t signatures = 1, const std::string& empty_fields = "0") const {
    test::Run done = tool("verify-sig out.pdf --strict" + evidence);
    EXPECT_EQ(done.exit_code, 0) << done.out.substr(0, 4000);
    EXPECT_NE(done.json("/results/" + std::to_string(signatures - 1) + "/entry"), "absent");
    EXPECT_EQ(done.json("/results/" + std::to_string(signatures)), "absent");
    EXPECT_EQ(run("qpdf --check out.pdf").exit_code, 0);
    EXPECT_THAT(run("pdfsig -nocert out.pdf | tee listed").out, HasSubstr("Signature #1"));
    EXPECT_EQ(run("grep -c 'not signed' listed").out, empty_fields + '\n');
    // No two signed fields have one name.
    EXPECT_EQ(run("grep -A1 'Field Name' listed | grep -B1 Signer | grep 'Field Name' | sort | uniq -d").out, "");
    return done;
  }

  /// Calls `check(page, number)` for each page as poppler draws it, and as MuPDF does.
  template <class Check>
  void on_each_page(int count, const Check& check) const {
    for (const char* reader : {"pdftoppm -cropbox -r 25.4 out.pdf", "mutool draw -q -r 25.4 -F ppm -o - out.pdf"}) {
      SCOPED_TRACE(reader);
      std::istringstream images(must(reader));
      int number = 0;
      DrawnPage page;
      for (std::string word; images >> word >> page.width >> page.height >> word;) {
        images.get();
        page.pixels.resize(3 * static_cast<std::size_t>(page.width * page.height));
        images.read(page.pixels.data(), std::ssize(page.pixels));
        SCOPED_TRACE(++number);
        check(page, number);
      }
      EXPECT_EQ(number, count);
    }
  }

  /// A second run into the same folder.
  [[nodiscard]] test::Run resumed(const std::string& first, const std::string& second) const {
    const std::string batch = "stamp in.pdf --out-dir done" + as_owner + evidence;
    must("rm -rf done && hrss-seal " + batch + first);
    return tool(batch + second);
  }
};

}  // namespace hrss::test
