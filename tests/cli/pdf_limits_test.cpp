#include "cli/limits_fixture.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

class PdfLimits : public Limits {
 protected:
  [[nodiscard]] std::string with(const std::string& file) const { return verified(as_bytes(file)); }

  [[nodiscard]] std::string deflated_zeros(std::size_t count) const {
    return must("head -c " + std::to_string(count) + " /dev/zero | zlib-flate -compress");
  }

  /// A cross-reference stream with two bytes for each object.
  static std::string with_table(const std::string& data, std::size_t objects, const std::string& more = "") {
    const std::string start = "%PDF-1.7\n2 0 obj <</Pages <<>>>> endobj\n";
    return start + "1 0 obj\n" +
           pdf_stream(data, " /Type /XRef /W [1 1 0] /Root 2 0 R /Size " + std::to_string(objects) + more) +
           "\nendobj\nstartxref\n" + std::to_string(start.size()) + "\n%%EOF\n";
  }

  /// The catalog is the first member of that stream, whose number is 3. Object 4 is the name of a filter.
  static std::string with_catalog_in(const std::string& object_stream) {
    const std::string start = "%PDF-1.7\n4 0 obj /FlateDecode endobj\n";
    const std::string body = start + object_stream;
    const std::string entries{2, 3, 1, static_cast<char>(start.size()), 1, 9};
    return body + "1 0 obj\n" + pdf_stream(entries, " /Type /XRef /W [1 1 0] /Index [2 3] /Size 5 /Root 2 0 R") +
           "\nendobj\nstartxref\n" + std::to_string(body.size()) + "\n%%EOF\n";
  }

  /// Each revision names the last table again.
  std::string signed_and_revised(const PdfObjects& objects, std::size_t revisions) {
    const std::string file = signed_pdf(world, pdf_of(objects));
    return file + repeated(file.substr(file.rfind("startxref")), revisions);
  }

  /// Fields from object 10 on, each with these entries in its value.
  static PdfObjects with_signatures(std::size_t count, const std::string& entries) {
    PdfObjects objects = two_pages();
    std::string fields;
    for (std::size_t number = 10; number < 10 + count; ++number) {
      objects[static_cast<int>(number)] = "<</FT /Sig /V <</SubFilter /GM.sm2seal " + entries + ">>>>";
      fields += std::to_string(number) + " 0 R ";
    }
    objects[1] = "<</Type /Catalog /Pages 2 0 R /AcroForm <</Fields [" + fields + "]>>>>";
    return objects;
  }
};

TEST_F(PdfLimits, Objects) {
  constexpr std::size_t count = limits::pdf_objects + 2;
  // qpdf 12 ignores the objects beyond one for every three bytes.
  const std::string padding(2 * count, ' ');
  EXPECT_EQ(with(with_table(repeated("\x01\x09", count), count, padding)),
            invalid("limit-pdf-objects", limits::pdf_objects));
}

TEST_F(PdfLimits, OnePageListedManyTimes) {
  PdfObjects objects = two_pages();
  objects[2] = "<</Type /Pages /Kids [" + repeated("3 0 R ", limits::pdf_objects + 1) + "]>>";
  EXPECT_EQ(with(pdf_of(objects)), invalid("limit-pdf-objects", limits::pdf_objects));
}

TEST_F(PdfLimits, Expansion) {
  const std::string file = with_table(deflated_zeros(4 * limits::pdf_stream_bytes), 2, " /Filter /FlateDecode");
  EXPECT_THAT(with(file), testing::StartsWith("1 limit-pdf-expansion "));
  const std::string padding(limits::mebibyte, ' ');
  EXPECT_EQ(with(std::string(file).insert(file.rfind("startxref"), padding)),
            invalid("limit-pdf-expansion", limits::pdf_stream_bytes));
}

TEST_F(PdfLimits, AFilterWithoutABoundIsRefused) {
  write("in.pdf", with_table("\x81\x01", 64, " /Filter /RunLengthDecode"));
  EXPECT_EQ(capped("verify-sig in.pdf").step("format"), "failed pdf-damaged");
}

TEST_F(PdfLimits, ExpansionOfAnObjectStreamHoweverItIsWritten) {
  const std::string bomb = deflated_zeros(limits::pdf_stream_bytes);
  const auto error_with = [&](const std::string& header, const std::string& entries, const std::string& data) {
    std::string object = pdf_stream(data, " /N 1 /First 4 " + entries);
    return with(with_catalog_in(header + object + "\nendobj\n"));
  };
  const auto over = testing::StartsWith("1 limit-pdf-expansion ");
  EXPECT_THAT(error_with("3 0 obj\n", "/Type /ObjStm /Filter /FlateDecode", bomb), over);
  EXPECT_THAT(error_with("+3 % 4 0 obj\n0\tobj", "/F#69lter [/Fl]", bomb), over);
  EXPECT_THAT(error_with("3" + std::string(300, ' ') + "0 % 4 0\nobj", "/Filter /Fl", bomb), over);
  EXPECT_THAT(error_with("3 0 obj", "/A [>> stream (>> stream)] /Filter /FlateDecode", bomb), over);
  EXPECT_THAT(error_with("3 0 obj", "/Filter [/ASCIIHexDecode /FlateDecode]", to_hex(as_bytes(bomb)) + '>'), over);
  for (const char* filters : {"[/FlateDecode /FlateDecode]", "/LZWDecode", "4 0 R", "[4 0 R]",
                              "/Fl /DecodeParms <</Columns 4 0 R>>", "/Fl /DecodeParms <</Columns 2000000000>>"})
    EXPECT_THAT(error_with("3 0 obj", std::string("/Filter ") + filters, bomb), HasSubstr(R"("code":"pdf-damaged")"));
}

TEST_F(PdfLimits, ExpansionOfAnEncryptedObjectStream) {
  PdfObjects objects = two_pages();
  objects[2] = "<</Type /Pages /Kids [3 0 R 4 0 R] /Count 2 /Large (" + std::string(3 * limits::mebibyte, 'a') + ")>>";
  write("plain.pdf", pdf_of(objects));
  for (const std::string cipher : {"40", "128 --use-aes=n", "128 --use-aes=y", "256"}) {
    must("qpdf --allow-weak-crypto --object-streams=generate --encrypt '' owner " + cipher + " -- plain.pdf in.pdf");
    EXPECT_EQ(capped("verify-sig in.pdf").step("format"), "failed limit-pdf-expansion") << cipher;
  }
}

TEST_F(PdfLimits, Revisions) {
  EXPECT_EQ(with(signed_and_revised(two_pages(), limits::list_members + 1)),
            invalid("limit-pdf-revisions", limits::list_members));
}

TEST_F(PdfLimits, Comparison) {
  PdfObjects objects = two_pages();
  for (int number = 100; objects.size() * limits::list_members <= limits::pdf_comparison_steps; ++number)
    objects[number] = "null";
  EXPECT_EQ(with(signed_and_revised(objects, limits::list_members)),
            invalid("limit-pdf-comparison", limits::pdf_comparison_steps));
}

TEST_F(PdfLimits, Signatures) {
  EXPECT_EQ(with(pdf_of(with_signatures(limits::results_per_file + 1, "/Contents <00>"))),
            invalid("limit-results", limits::results_per_file));
  PdfObjects objects = with_signatures(limits::results_per_file, "/Contents 7 0 R");
  objects[7] = '(' + std::string(limits::mebibyte, 'a') + ')';
  EXPECT_EQ(with(pdf_of(objects)), invalid("limit-signature-bytes", limits::evidence_bytes));
}

TEST_F(PdfLimits, BytesHashedAgain) {
  const std::string place(40, '*');
  PdfObjects objects = with_signatures(limits::results_per_file, "/ByteRange [" + place + "] /Contents <00>");
  objects[2000] = pdf_stream(std::string(2 * limits::pdf_rehashed_bytes / limits::results_per_file, ' '));
  std::string file = pdf_of(objects);
  for (std::size_t at = file.find(place); at != std::string::npos; at = file.find(place, at)) {
    const std::size_t gap = file.find('<', at);
    std::string range =
        "0 " + std::to_string(gap) + ' ' + std::to_string(gap + 4) + ' ' + std::to_string(file.size() - gap - 4);
    range.resize(place.size(), ' ');
    file.replace(at, place.size(), range);
  }
  EXPECT_EQ(with(file), invalid("limit-pdf-hashing", limits::pdf_rehashed_bytes));
}

TEST_F(PdfLimits, DeepNestingIsNoCrash) {
  PdfObjects objects = two_pages();
  objects[3] = pdf_page("/Annots " + std::string(1'000'000, '[') + std::string(1'000'000, ']'));
  write("deep.pdf", pdf_of(objects));
  EXPECT_EQ(capped("verify-sig deep.pdf").step("format"), "failed pdf-damaged");
}

}  // namespace
}  // namespace hrss::test
