#include <gmock/gmock.h>

#include "support/signed_pdfs.hpp"

// The attacks that researchers at Ruhr University Bochum published in 2019 and 2021. Each test first shows that the
// file is good without the attack.
namespace hrss::test {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

class PdfAttack : public SignedPdfs {
 protected:
  /// From `from` up to the first `to` after it, with both.
  static std::string part(const std::string& text, const std::string& from, const std::string& to) {
    const std::size_t start = text.rfind(from);
    return text.substr(start, text.find(to, start) + to.size() - start);
  }

  /// Every offset stays as it is.
  static std::string overwritten(const std::string& text, const std::string& from, std::string to) {
    to.resize(from.size(), ' ');
    return replaced(text, from, to);
  }

  static std::string offset_of(const std::string& text, const std::string& start) {
    const std::string offset = std::to_string(text.find(start));
    return std::string(10 - offset.size(), '0') + offset;
  }

  /// An update with no objects, and this table.
  static std::string with_table(const std::string& file, const std::string& table) {
    return replaced(with_revision(file, {}), "trailer", table + "trailer");
  }

  std::string signed_with(PdfObjects objects) {
    objects.merge(two_pages());
    std::string file = sign(pdf_of(objects));
    EXPECT_EQ(verdicts(file), "ok");
    return file;
  }

  void expect_rejected(const std::string& file, const std::string& variant) const {
    const std::string found = verdicts(file);
    EXPECT_TRUE(found == "pdf-damaged" || found.find(" failed ") != std::string::npos ||
                found.find(" indeterminate ") != std::string::npos)
        << variant << ": " << found;
    EXPECT_FALSE(found.starts_with("ok")) << variant;
  }
};

TEST_F(PdfAttack, UniversalSignatureForgery) {
  const std::string changed = replaced(signed_with({}), "Pay 100", "Pay 900");
  const std::string contents = part(changed, "/Contents <", ">");
  const std::string range = part(changed, "/ByteRange", "]");
  for (const char* value : {"", "/Contents <>", "/Contents null", "/Contents <00>", "/Contents ()", "/Contents 0"})
    expect_rejected(overwritten(changed, contents, value), value);
  for (const char* value : {"", "/ByteRange []", "/ByteRange null", "/ByteRange [0 0 0 0]", "/ByteRange [0 -1 9 9]",
                            "/ByteRange [0 9]", "/ByteRange [0 9 5 9]", "/ByteRange [0 9 99 9999999]"}) {
    expect_rejected(overwritten(changed, range, value), value);
    expect_rejected(overwritten(overwritten(changed, range, value), contents, ""), value);
  }
  // A good signature over no bytes at all.
  expect_rejected(sign(blank, {.change_range = [](ByteRange& each) { each = {0, 0, 0, 0}; }}), "empty");
}

TEST_F(PdfAttack, IncrementalSaving) {
  const std::string file = signed_with({});
  const std::string update = with_revision(file, {{5, other_text}});
  const std::string body = file + "5 0 obj\n" + other_text + "\nendobj\n";
  EXPECT_EQ(verdicts(update), page_changed);
  expect_rejected(body, "no table and no trailer");
  expect_rejected(body + part(file, "trailer", "%%EOF\n"), "the old trailer and no table");
  expect_rejected(body + part(file, "startxref", "%%EOF\n"), "only startxref");
  expect_rejected(with_revision(body, {}), "an empty table");
  expect_rejected(replaced(update, "%%EOF", ""), "no end marker");
  const std::size_t start = file.find("11 0 obj\n") + 9;
  const std::string dictionary = file.substr(start, file.find("\nendobj", start) - start);
  expect_rejected(with_revision(file, {{5, other_text}, {11, dictionary}}), "a copy of the signature");
}

TEST_F(PdfAttack, SignatureWrapping) {
  const std::string file = signed_with({});
  const std::size_t gap = file.rfind("/Contents <") + 10;
  const std::size_t gap_end = file.find('>', gap) + 1;
  const std::string range = part(file, "/ByteRange", "]");
  const auto range_with = [&](std::size_t second_start) {
    return "/ByteRange [0 " + std::to_string(gap) + ' ' + std::to_string(second_start) + ' ' +
           std::to_string(file.size() - gap_end) + ']';
  };
  // The signed second part moves to the end, and a new signature dictionary says where it went.
  const auto wrapped = [&](std::size_t second_start) {
    const std::string dictionary = "<</Type /Sig /SubFilter /adbe.pkcs7.detached " + range_with(second_start) +
                                   " /Contents " + file.substr(gap, gap_end - gap) + ">>";
    return with_revision(file, {{5, other_text}, {11, dictionary}});
  };
  const std::string moved = wrapped(wrapped(file.size()).size());
  expect_rejected(moved + file.substr(gap_end), "the second part at the end");
  expect_rejected(with_revision(moved + file.substr(gap_end), {}), "and an update after it");

  // The new objects and their table stand in the filling of Contents, where the signed startxref must find them.
  const std::size_t table = std::stoul(file.substr(file.rfind("startxref\n") + 10));
  std::string inside = file.substr(0, gap + 3000) + ">>>\nendobj\n";
  const std::string old_table = file.substr(table, file.rfind("startxref") - table);
  inside += "5 0 obj\n" + other_text + "\nendobj\n";
  const std::string offset = std::to_string(inside.rfind("5 0 obj"));
  inside.resize(table, ' ');
  inside +=
      replaced(old_table, "trailer", "5 1\n" + std::string(10 - offset.size(), '0') + offset + " 00000 n \ntrailer");
  EXPECT_THAT(verdicts(overwritten(inside, range, range_with(inside.size())) + file.substr(gap_end)),
              HasSubstr("coverage failed byte-range-gap"));
  expect_rejected(inside + file.substr(gap_end), "with the signed ByteRange");
}

TEST_F(PdfAttack, ShadowHide) {
  const std::string file = signed_with(
      {{4, "<</Type /Page /Parent 2 0 R /Contents [5 0 R 7 0 R]>>"}, {7, pdf_stream("1 g 0 700 595 60 re f")}});
  EXPECT_EQ(verdicts(with_revision(file, {{7, pdf_stream("")}})), page_changed);
  EXPECT_EQ(verdicts(with_revision(file, {{7, pdf_stream("<x/>", " /Type /Metadata /Subtype /XML")}})), page_changed);
  EXPECT_EQ(verdicts(with_table(file, "7 1\n0000000000 00001 f \n")), page_changed);
}

TEST_F(PdfAttack, ShadowHideByANumberThatQpdfMayIgnore) {
  const std::string file = signed_with({{4, "<</Type /Page /Parent 2 0 R /Contents [5 0 R 700000 0 R]>>"},
                                        {700'000, pdf_stream("1 g 0 700 595 60 re f")}});
  EXPECT_THAT(verdicts(with_table(file, "700000 1\n0000000000 00001 f \n")), StartsWith("coverage indeterminate"));
}

TEST_F(PdfAttack, ShadowReplace) {
  const std::string field = "<</Subtype /Widget /FT /Tx /T (Sum) /V (900) /Rect [72 600 200 630] ";
  const std::string file = signed_with({{4, pdf_page("/Annots [7 0 R]")},
                                        {7, field + "/AP <</N 8 0 R>>>>"},
                                        {8, pdf_stream("BT (100) Tj ET", " /BBox [0 0 128 30]")}});
  EXPECT_EQ(verdicts(with_revision(file, {{7, field + ">>"}})), page_changed);
  EXPECT_EQ(verdicts(with_revision(file, {{6,
                                           "<</Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding "
                                           "<</Differences [49 /nine]>>>>"}})),
            page_changed);
}

TEST_F(PdfAttack, ShadowHideAndReplace) {
  // The signer saw only the object that the table named.
  const std::string hidden = "5 0 obj\n" + other_text + "\nendobj\n";
  const std::string file = sign(with_revision("%PDF-1.7\n" + hidden, two_pages()));
  EXPECT_EQ(verdicts(file), "ok");
  EXPECT_EQ(verdicts(with_table(file, "5 1\n" + offset_of(file, hidden) + " 00000 n \n")), page_changed);

  const std::string second =
      signed_with({{7, "<</Type /Catalog /Pages 8 0 R /AcroForm <</SigFlags 3 /Fields [10 0 R]>>>>"},
                   {8, "<</Type /Pages /Kids [4 0 R] /Count 1 /MediaBox [0 0 595 842]>>"}});
  EXPECT_EQ(verdicts(replaced(with_revision(second, {}), "/Root 1", "/Root 7")), object_changed);
}

TEST_F(PdfAttack, EvilAnnotation) {
  const std::string file = certify(blank, 3);
  EXPECT_EQ(verdicts(file), "ok");
  for (const std::string kind : {"/Subtype /FreeText", "/Subtype /Stamp", "/Subtype /Redact", "/Subtype /Widget", ""}) {
    const std::string note = "<<" + kind + " /Rect [72 710 200 740] /Contents (900) /AP <</N 31 0 R>>>>";
    EXPECT_EQ(verdicts(with_revision(file, {{4, pdf_page("/Annots [30 0 R]")}, {30, note}, {31, other_text}})),
              page_changed)
        << kind;
  }
}

TEST_F(PdfAttack, SneakySignature) {
  const std::string field = "<</Subtype /Widget /FT /Sig /T (Second) /Rect ";
  const std::string kept = "[300 72 400 144]";
  const std::string over_text = "[72 710 200 740]";
  const std::string shown = "coverage indeterminate shown-after-certifying | ok";
  for (const int level : {2, 3}) {
    const PdfObjects prepared{{1, pdf_catalog(20, permissions)},
                              {3, pdf_page("/Annots [10 0 R 20 0 R]")},
                              {20, std::string(field).append(kept).append(">>")}};
    const std::string with_field = sign(blank, {.objects = prepared}, doc_mdp(level));
    const auto signed_in = [&](const std::string& file, const std::string& place, PdfObjects more = {}) {
      more.insert({{20, field + place + " /V 21 0 R /AP <</N 30 0 R>>>>"}, {30, other_text}});
      return verdicts(sign(file, {.number = 20, .objects = more, .catalog = permissions}));
    };
    EXPECT_EQ(signed_in(with_field, kept), "ok | ok");
    EXPECT_EQ(signed_in(with_field, over_text), shown);
    EXPECT_EQ(signed_in(with_field, kept, {{4, pdf_page("/Annots [20 0 R]")}}), shown);
    EXPECT_EQ(signed_in(certify(blank, level), over_text), shown);
    EXPECT_THAT(verdicts(with_revision(with_field, {{20, std::string(field).append(over_text).append(">>")}})),
                StartsWith(page_changed));
  }
}

}  // namespace
}  // namespace hrss::test
