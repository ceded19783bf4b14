#include "der/writer.hpp"
#include "support/office.hpp"
#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

/// PDFs that poppler signs, or whose Contents the openssl program makes.
class PdfProducers : public Office {
 protected:
  PdfProducers() {
    demo::CertificateSpec spec = demo::root_spec(name("Test", "RSA root"), lifetime);
    spec.key = crypto::PrivateKey::generate(crypto::KeyType::rsa);
    root = demo::issue(spec, nullptr);
    signer = demo::issue({.subject = name("Test", "Signer"),
                          .validity = lifetime,
                          .key = crypto::PrivateKey::generate(crypto::KeyType::rsa),
                          .crl_address = "",
                          .ocsp_address = ""},
                         &root);
    save("rsa-root", root);
    save("signer", signer);
    write("rsa.crl", demo::issue_crl(World::crl_spec(), root)->der);
    must("mkdir nss && certutil -N -d sql:nss --empty-password");
  }

  [[nodiscard]] test::Run verify(const std::string& file) const {
    return tool("verify-sig --at 2026-06-01T00:00:00Z --trust rsa-root.pem --crl rsa.crl" + evidence + file);
  }

  [[nodiscard]] std::string text_of(const std::string& file) const { return std::string(as_text(read(file))); }

  /// The command reads the file `bytes` and writes `value`.
  [[nodiscard]] PdfSigner by(const std::string& command) const {
    return [this, command](const std::string& bytes) {
      write("bytes", bytes);
      must(clock + command);
      return read("value");
    };
  }

  /// Both programs accept it, and both reject it with another amount.
  void expect_agreement(std::string text, const std::string& what) const {
    write("good.pdf", text);
    write("bad.pdf", text.replace(text.find("Pay 100"), 7, "Pay 900"));
    EXPECT_THAT(run(pdfsig + "-nocert good.pdf").out, HasSubstr("Signature is Valid")) << what;
    EXPECT_THAT(run(pdfsig + "-nocert bad.pdf").out, Not(HasSubstr("Signature is Valid"))) << what;
    const test::Run good = verify("good.pdf");
    EXPECT_EQ(good.exit_code, 0) << what << good.out;
    EXPECT_EQ(verify("bad.pdf").exit_code, 1) << what;
  }

  /// As adbe.x509.rsa_sha1 has it, though with SHA-256.
  const PdfSigner bare = [this](const std::string& bytes) {
    return der::octet_string(by("openssl dgst -sha256 -sign signer.key -out value bytes")(bytes));
  };
  const std::string clock = "TZ=UTC faketime '2026-03-01 02:00:00' ";
  const std::string cms =
      "openssl cms -sign -binary -signer signer.pem -inkey signer.key -outform DER -in bytes -out value ";
  const std::string pdfsig = "pdfsig -nssdir sql:nss ";
  const std::string blank = pdf_of(two_pages());
  Party root;
  Party signer;
};

TEST_F(PdfProducers, WhatPopplerSignsIsValidAndTakesASeal) {
  must(
      "openssl pkcs12 -export -in signer.pem -inkey signer.key -certfile rsa-root.pem -name signer -passout pass:x "
      "-out signer.p12 && pk12util -i signer.p12 -d sql:nss -W x");
  write("in.pdf", blank);
  const std::string add = clock + pdfsig + "-add-signature -nick signer ";
  must(add + "in.pdf once.pdf && " + add + "once.pdf twice.pdf");
  expect_agreement(text_of("once.pdf"), "once");
  expect_agreement(text_of("twice.pdf"), "twice");
  must("faketime 2026-05-30 hrss-seal stamp twice.pdf --position 30,40 -o sealed.pdf" + as_owner + evidence);
  expect_agreement(text_of("sealed.pdf"), "sealed");
  EXPECT_EQ(verify("sealed.pdf").step("seal-signature", 2).substr(0, 6), "passed");
}

TEST_F(PdfProducers, WhatOpensslSignsIsJudgedAsPopplerDoes) {
  const std::map<std::string, std::string> forms{{"", "adbe.pkcs7.detached"},
                                                 {"-noattr", "adbe.pkcs7.detached"},
                                                 {"-md sha384", "adbe.pkcs7.detached"},
                                                 {"-cades", "ETSI.CAdES.detached"}};
  for (const auto& [options, sub_filter] : forms)
    expect_agreement(signed_pdf(world, blank, {.entries = "/SubFilter /" + sub_filter, .sign = by(cms + options)}),
                     options);
}

TEST_F(PdfProducers, CertIsAStringOrAnArrayWithTheSignerFirst) {
  const std::string own = '<' + to_hex(signer.certificate->der) + '>';
  const std::string issuer = '<' + to_hex(root.certificate->der) + '>';
  const auto with_cert = [&](const std::string& cert) {
    // The time is D:2026030110 in UTF-16.
    const std::string entries =
        "/SubFilter /adbe.x509.rsa_sha1 /M <FEFF0044003A0032003000320036003000330030003100310030> /Cert ";
    write("a.pdf", signed_pdf(world, blank,
                              {.entries = entries + cert, .objects = {{30, own}, {31, "[30 0 R]"}}, .sign = bare}));
    return verify("a.pdf");
  };
  for (const std::string& cert : {own, "[30 0 R " + issuer + " (junk)]", std::string("31 0 R")})
    EXPECT_EQ(with_cert(cert).exit_code, 0) << cert;
  EXPECT_EQ(with_cert(own).json("/results/0/signed_at"), "2026-03-01T02:00:00Z");
  EXPECT_EQ(with_cert('[' + issuer + own + ']').exit_code, 1);
  EXPECT_EQ(with_cert("[(junk) 30 0 R]").step("format"), "failed pdf-cert-unreadable");
}

TEST_F(PdfProducers, AnEncryptedFileThatOpensIsVerified) {
  const std::string entries =
      "/SubFilter /adbe.x509.rsa_sha1 /M (D:20260301100000) /Cert <" + to_hex(signer.certificate->der) + '>';
  write("plain.pdf", prepared_pdf(blank, {.entries = entries}, 1024));
  for (const std::string cipher : {"40", "128 --use-aes=n", "128 --use-aes=y", "256"}) {
    must("qpdf --allow-weak-crypto --encrypt '' owner " + cipher + " -- plain.pdf closed.pdf");
    for (const std::string type : {"/Type /Sig", "          "}) {
      std::string text = text_of("closed.pdf");
      text = filled_pdf(text.replace(text.find("/Type /Sig"), type.size(), type), bare);
      write("a.pdf", text);
      const test::Run good = verify("a.pdf");
      EXPECT_EQ(good.exit_code, 0) << cipher << type << good.out;
      EXPECT_EQ(good.json("/results/0/signed_at"), "2026-03-01T02:00:00Z");
      write("a.pdf", text.replace(text.find("595.276"), 3, "295"));
      EXPECT_EQ(verify("a.pdf").exit_code, 1) << cipher << type;
    }
  }
  must("qpdf --encrypt user owner 256 -- plain.pdf a.pdf");
  EXPECT_EQ(verify("a.pdf").step("format"), "indeterminate pdf-needs-password");
}

TEST_F(PdfProducers, FreeingWhatAPageInAnObjectStreamShowsIsAChange) {
  PdfObjects objects = two_pages();
  objects[3] = pdf_page("/B [null]");
  objects[4] = "<</Type /Page /Parent 2 0 R /B [null] /Contents [5 0 R 7 0 R]>>";
  objects[7] = pdf_stream("1 g 0 700 595 60 re f");
  write("plain.pdf", pdf_of(objects));
  must("qpdf --object-streams=generate plain.pdf packed.pdf");
  must("hrss-seal stamp packed.pdf --page 1 -o once.pdf" + as_owner + evidence);
  must("hrss-seal stamp once.pdf --page 1 -o twice.pdf" + as_owner + evidence);
  EXPECT_EQ(tool("verify-sig twice.pdf" + evidence).exit_code, 0);

  const std::string file = text_of("once.pdf");
  const std::string cover = must("qpdf --show-pages once.pdf | tail -1 | awk '{ printf $1 }'");
  const std::string trailer = must("qpdf --show-object=trailer once.pdf | grep -oE '/(Root [0-9]+ 0 R|Size [0-9]+)'");
  const std::string previous = std::to_string(std::stoul(file.substr(file.rfind("startxref") + 10)));
  write("a.pdf", file + "xref\n" + cover + " 1\n0000000000 00001 f \ntrailer <<" + trailer + "/Prev " + previous +
                     ">>\nstartxref\n" + std::to_string(file.size()) + "\n%%EOF\n");
  EXPECT_EQ(tool("verify-sig a.pdf" + evidence).step("coverage"), "indeterminate page-changed");
}

TEST_F(PdfProducers, AStoreThatUnpacksToTooMuchIsLeftOut) {
  const std::string file = signed_pdf(world, blank, {.entries = "/SubFilter /adbe.pkcs7.detached", .sign = by(cms)});
  const auto with_list = [&](const std::string& source) {
    must(source + " | zlib-flate -compress > packed");
    write("a.pdf", with_revision(file, {{1, pdf_catalog(10, "/DSS <</CRLs [30 0 R]>>")},
                                        {30, pdf_stream(text_of("packed"), " /Filter /FlateDecode")}}));
    return tool("verify-sig --at 2026-06-01T00:00:00Z --trust rsa-root.pem a.pdf");
  };
  EXPECT_EQ(with_list("cat rsa.crl").exit_code, 0);
  const test::Run flooded = with_list("head -c 20000000 /dev/zero");
  EXPECT_EQ(flooded.exit_code, 3);
  EXPECT_THAT(flooded.out, HasSubstr("security-store-unread"));
}

}  // namespace
}  // namespace hrss::test
