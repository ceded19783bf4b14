// PDFs as they arrive: encrypted, or with the flaws of scanners.
#include "hrss-seal/verify.hpp"
#include "picture/impression.hpp"
#include "support/office.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

std::string replaced(std::string text, const std::string& old, const std::string& fresh) {
  return text.replace(text.find(old), old.size(), fresh);
}

/// With its table in one piece, numbered from 1.
std::string misnumbered(const PdfObjects& objects) {
  std::string text = replaced(pdf_of(objects), "xref\n0 1\n", "xref\n1 " + std::to_string(objects.size() + 1) + '\n');
  for (const auto& [number, body] : objects) text = replaced(text, " \n" + std::to_string(number) + " 1\n", " \n");
  return text;
}

std::string shifted(const std::string& file) { return replaced(file, "3 0 obj", "% from a scanner\n3 0 obj"); }
std::string with_length(const std::string& file, const std::string& length) {
  return replaced(file, "/Length 38", "/Length " + length);
}

class PdfArrivals : public Office {
 protected:
  PdfArrivals() {
    world.info.picture = {"PNG", Blob(picture::draw_plain_seal(40).to_png()), 40, 40};
    save_world();
    write("plain.pdf", plain);
    write("user", "secret\r\n");
    write("owner", "master\n");
  }

  void encrypt(const std::string& password, const std::string& how, const std::string& more = "") const {
    must("qpdf --allow-weak-crypto " + more + " --encrypt " + password + " master " + how + " -- plain.pdf in.pdf");
  }
  [[nodiscard]] test::Run stamp(const std::string& more = "") const {
    return tool("stamp in.pdf -o out.pdf --force --page 1 --position 100,100 " + more + as_owner + evidence);
  }
  [[nodiscard]] std::string text_of(const std::string& name) const { return std::string(as_text(read(name))); }

  /// The first page, in poppler and in MuPDF.
  [[nodiscard]] std::vector<std::string> pictures(const std::string& name, const std::string& password) const {
    return {must("pdftoppm -r 30 -singlefile -upw '" + password + "' " + name),
            must("mutool draw -r 30 -F ppm -o - -p '" + password + "' " + name + " 1")};
  }

  /// out.pdf looks like the plain file with a seal, and takes another.
  void expect_good_output(const std::string& password = "", bool is_flawless = true) const {
    const std::string pass = password.empty() ? "" : " --document-pass-file user";
    if (expected_.empty()) {
      must("hrss-seal stamp plain.pdf -o model.pdf --page 1 --position 100,100" + as_owner + evidence);
      expected_ = pictures("model.pdf", "");
      const auto unstamped = pictures("plain.pdf", "");
      EXPECT_TRUE(expected_[0] != unstamped[0] && expected_[1] != unstamped[1]);
    }
    EXPECT_TRUE(pictures("out.pdf", password) == expected_);
    must("hrss-seal stamp out.pdf -o twice.pdf --force --page all --position 20,20" + pass + as_owner + evidence);
    const test::Run verified = tool("verify-sig out.pdf twice.pdf --strict" + pass + evidence);
    EXPECT_EQ(verified.exit_code, 0) << verified.out;
    EXPECT_EQ(run("qpdf --check twice.pdf --password=" + password).exit_code == 0, is_flawless);
  }

  void expect_resumed(const std::string& more = "") const {
    const std::string batch = "hrss-seal stamp in.pdf --out-dir done " + more + as_owner + evidence;
    EXPECT_THAT(must("rm -rf done; " + batch), Not(HasSubstr("already-stamped")));
    EXPECT_THAT(run(batch).out, HasSubstr("already-stamped"));
  }

  void expect_unrepaired(const std::string& file, const std::string& cause) const {
    write("in.pdf", file);
    const test::Run refused = stamp();
    EXPECT_EQ(refused.error(), "1 pdf-damaged") << cause;
    EXPECT_THAT(refused.err, HasSubstr(cause));
    EXPECT_FALSE(has("out.pdf"));
  }

  const std::string plain = pdf_of(two_pages());

 private:
  mutable std::vector<std::string> expected_;
};

TEST_F(PdfArrivals, EachCipherStaysOnTheOutput) {
  for (const std::string cipher :
       {"40", "128 --use-aes=n", "128 --use-aes=n --force-V4", "128 --use-aes=y --cleartext-metadata", "256"}) {
    SCOPED_TRACE(cipher);
    encrypt("secret", cipher, cipher.size() < 4 ? "--object-streams=generate" : "");
    ASSERT_EQ(stamp("--document-pass-file user").exit_code, 0);
    expect_good_output("secret");
    must("qpdf --requires-password twice.pdf && cmp -n $(stat -c %s in.pdf) in.pdf twice.pdf");
    EXPECT_THAT(text_of("out.pdf"), Not(testing::AnyOf(HasSubstr("Seal1"), HasSubstr("/Seal Do"), HasSubstr("(D:"))));
    EXPECT_THAT(must("pdfsig -upw secret out.pdf || true"), HasSubstr("Seal1"));
  }
}

TEST_F(PdfArrivals, ThreadsDoNotSpoilEachOthersKeys) {
  encrypt("secret", "256", "--object-streams=generate");
  ASSERT_EQ(stamp("--document-pass-file user").exit_code, 0);
  must("printf 'out.pdf\\n%.0s' {1..40} >names");
  const test::Run verified = tool("verify-sig --files-from names --jobs 4 --document-pass-file user" + evidence);
  EXPECT_EQ(verified.exit_code, 0) << verified.err;
  EXPECT_EQ(verified.json("/verdict", 39), "valid");
}

TEST_F(PdfArrivals, StringsThatAreWrittenAgainKeepTheirValue) {
  PdfObjects objects = two_pages();
  objects[1] = "<</Type /Catalog /Pages 2 0 R /Lang (zh-CN) /Empty () /Odd (\\) stream <41>)>>";
  objects[3] = pdf_page("/Annots [<</Subtype /Text /Rect [0 0 9 9] /Contents (a note)>>]");
  write("plain.pdf", pdf_of(objects));
  for (const std::string cipher : {"128 --use-aes=n", "256"}) {
    encrypt("''", cipher);
    ASSERT_EQ(stamp().exit_code, 0);
    const std::string shown = must("qpdf --is-encrypted out.pdf && qpdf --qdf --decrypt out.pdf -");
    for (const char* entry : {"/Lang (zh-CN)", "/Empty ()", "/Odd (\\) stream <41>)", "/Contents (a note)"})
      EXPECT_THAT(shown, HasSubstr(entry));
  }
}

TEST_F(PdfArrivals, PermissionsBindAllButTheOwner) {
  encrypt("''", "256 --extract=n --print=none");
  ASSERT_EQ(stamp().exit_code, 0);
  expect_good_output();
  encrypt("''", "256 --modify=form");
  EXPECT_EQ(stamp().error(), "1 pdf-new-field-forbidden");
  encrypt("''", "128 --use-aes=y --modify=none");
  EXPECT_EQ(stamp("--dry-run").step("format"), "failed pdf-signing-forbidden");
  EXPECT_EQ(stamp("--document-pass-file user").error(), "1 pdf-signing-forbidden");
  ASSERT_EQ(stamp("--document-pass-file owner").exit_code, 0);
  EXPECT_EQ(tool("verify-sig out.pdf --strict" + evidence).exit_code, 0);

  PdfObjects objects = two_pages();
  objects[1] = pdf_catalog(10);
  objects[3] = pdf_page("/Annots [10 0 R]");
  objects[10] = "<</Subtype /Widget /FT /Sig /T (Buyer) /Rect [72 72 200 200] /P 3 0 R>>";
  write("plain.pdf", pdf_of(objects));
  encrypt("''", "256 --modify=form");
  must("hrss-seal stamp in.pdf -o filled.pdf --field Buyer" + as_owner + evidence);
  EXPECT_EQ(tool("verify-sig filled.pdf --strict" + evidence).exit_code, 0);
}

TEST_F(PdfArrivals, AMissingAndAWrongPasswordAreToldApart) {
  encrypt("secret", "256");
  write("wrong", "guess\n");
  EXPECT_EQ(stamp().error(), "1 pdf-encrypted");
  EXPECT_EQ(stamp("--document-pass-file wrong").error(), "3 pdf-wrong-password");
  EXPECT_EQ(stamp("--document-pass-file user --dry-run").json("/results/0/stamps/0/page"), "1");
  EXPECT_FALSE(has("out.pdf"));
  ASSERT_EQ(stamp("--document-pass-file user").exit_code, 0);
  EXPECT_EQ(tool("verify-sig out.pdf").step("format"), "indeterminate pdf-needs-password");
  EXPECT_EQ(tool("verify-sig out.pdf --document-pass-file wrong").step("format"), "indeterminate pdf-wrong-password");
  EXPECT_EQ(tool("dump out.pdf --document-pass-file wrong").error(), "3 pdf-wrong-password");
  must("hrss-seal dump out.pdf --document-pass-file user --extract seal -o taken.esl && cmp taken.esl seal.esl");
  must("hrss-seal dump out.pdf --document-pass-file owner --extract original -o whole.pdf && cmp whole.pdf out.pdf");
  expect_resumed("--document-pass-file user");

  hrss_seal::Options options{.trust = {path("root.pem")}, .crl = {path("root.crl")}, .seal_list = {path("seals.esrl")}};
  options.document_password = "secret";
  EXPECT_EQ(hrss_seal::Verifier(options).verify_signature_file(path("out.pdf")).verdict, hrss_seal::Verdict::valid);
}

TEST_F(PdfArrivals, APasswordIsTriedInEachEncoding) {
  const std::map<std::string, std::string> stored{
      {"c3dcc2eb", "密码"}, {"e5af86e7a081", "\xc3\xdc\xc2\xeb"}, {"636166e9", "café"}};
  for (const auto& [hex, typed] : stored) {
    encrypt(hex, "128 --use-aes=y", "--password-mode=hex-bytes --static-id");
    write("user", typed);
    EXPECT_EQ(stamp("--document-pass-file user").exit_code, 0) << hex;
  }
}

TEST_F(PdfArrivals, AnUnsignedScanIsRepaired) {
  for (const std::string& scan : {misnumbered(two_pages()), with_length(plain, "20"), with_length(plain, "99"),
                                  shifted(plain), with_length(shifted(plain), "20")}) {
    SCOPED_TRACE(scan);
    write("in.pdf", scan);
    ASSERT_EQ(stamp().json("/results/0/warnings/0/code"), "pdf-repaired");
    EXPECT_EQ(text_of("in.pdf"), scan);
    expect_good_output();
  }
  expect_resumed();
}

TEST_F(PdfArrivals, ARepairedFileStaysEncrypted) {
  encrypt("secret", "128 --use-aes=y");
  write("in.pdf", shifted(text_of("in.pdf")));
  EXPECT_EQ(stamp().error(), "1 pdf-encrypted");
  ASSERT_EQ(stamp("--document-pass-file user").json("/results/0/warnings/0/code"), "pdf-repaired");
  must("qpdf --requires-password out.pdf");
  expect_good_output("secret");
  expect_resumed("--document-pass-file user");
  write("plain.pdf", replaced(plain, "Pay 100", "Pay 900"));
  encrypt("secret", "128 --use-aes=y");
  write("in.pdf", shifted(text_of("in.pdf")));
  EXPECT_THAT(tool("stamp in.pdf --out-dir done --document-pass-file user" + as_owner + evidence).out,
              HasSubstr("output-not-ours"));
}

TEST_F(PdfArrivals, AKeywordIsFoundInAllOfThem) {
  const auto place_in = [&](const std::string& name) {
    return tool("stamp " + name + " --dry-run --keyword Pay --page 1 --document-pass-file user --seal seal.esl")
        .json("/results/0/stamps");
  };
  const std::string expected = place_in("plain.pdf");
  EXPECT_THAT(expected, HasSubstr("page"));
  encrypt("secret", "256");
  for (const std::string& file : {text_of("in.pdf"), shifted(plain), signed_pdf(world, misnumbered(two_pages()))}) {
    write("in.pdf", file);
    EXPECT_EQ(place_in("in.pdf"), expected);
  }
}

TEST_F(PdfArrivals, NoRepairLosesContent) {
  expect_unrepaired(plain.substr(0, plain.find("xref")), "no startxref");
  expect_unrepaired(replaced(plain, "4 0 obj\n" + pdf_page() + "\nendobj\n", ""), "object 4 is missing");
  expect_unrepaired(replaced(plain, "(Pay 100) ", ""), "object 5 is missing");
  expect_unrepaired(shifted(with_revision(plain, {{5, pdf_stream("")}})), "which of its objects count");
  PdfObjects objects = two_pages();
  const std::string packed = must("seq 1000 | sed 's/^/%/' | zlib-flate -compress");
  objects[5] = pdf_stream(packed, " /Filter /FlateDecode");
  expect_unrepaired(replaced(pdf_of(objects), packed.substr(900, 20), ""), "object 5 is missing");
  write("in.pdf", replaced(pdf_of(objects), "/Length ", "/Length 9"));
  EXPECT_EQ(stamp().json("/results/0/warnings/0/code"), "pdf-repaired");
}

TEST_F(PdfArrivals, ASignedFileIsNeverRewritten) {
  const std::string broken = shifted(signed_pdf(world, plain));
  expect_unrepaired(broken, "would break the signature");
  expect_unrepaired(replaced(broken, "/ByteRange", "/Byte#52ange"), "would break the signature");
  for (const std::string& scan : {misnumbered(two_pages()), with_length(plain, "20")}) {
    SCOPED_TRACE(scan);
    const std::string file = signed_pdf(world, scan, {.rectangle = "0 0 0 0"});
    write("in.pdf", file);
    EXPECT_EQ(tool("verify-sig in.pdf --strict" + evidence).exit_code, 0);
    ASSERT_EQ(stamp().json("/results/0/warnings/0/code"), "pdf-flaw-kept");
    EXPECT_TRUE(text_of("out.pdf").starts_with(file));
    expect_good_output("", false);
    write("in.pdf", with_revision(file, {{5, pdf_stream("")}}));
    EXPECT_EQ(tool("verify-sig in.pdf" + evidence).step("coverage"), "indeterminate page-changed");
  }
}

}  // namespace
}  // namespace hrss::test
