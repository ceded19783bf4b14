#include "der/writer.hpp"
#include "pki/request.hpp"
#include "support/office.hpp"
#include "support/pdf_files.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test {
namespace {

class DumpSigned : public Office {
 protected:
  void expect_lines(const std::string& file, std::initializer_list<const char*> lines) const {
    const std::string text = must("hrss-seal dump " + file);
    for (const char* line : lines) EXPECT_THAT(text, HasSubstr(line));
  }

  [[nodiscard]] std::string extracted(const std::string& file, const std::string& field) const {
    must("hrss-seal dump " + file + " --force -o part --extract " + field);
    return std::string(as_text(read("part")));
  }

  void make_signer() const {
    must("openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=S -keyout s.key -out s.pem");
  }

  [[nodiscard]] Bytes token() const {
    return signed_data(token_spec(as_bytes("stamped"), signed_at, world.maker), world.maker);
  }

  void write_pdf_holding(const std::string& sub_filter, const Bytes& value) {
    const std::string dictionary = "<< /SubFilter /" + sub_filter + " /Contents <" + to_hex(value) + "0000> >>";
    PdfObjects objects = two_pages();
    objects[1] = "<< /Type /Catalog /Pages 2 0 R /AcroForm << /Fields [10 0 R] >> >>";
    objects[10] = "<< /FT /Sig /T (a) /V 11 0 R >>";
    objects[11] = dictionary;
    write("a.pdf", pdf_of(objects));
  }

  const std::string cms_sign = "openssl cms -sign -binary -signer s.pem -inkey s.key -in a.txt ";
  const std::string blank = pdf_of(two_pages());
};

TEST_F(DumpSigned, ReadsARequestThatOpensslWrote) {
  must(
      "openssl req -new -key owner.key -sm3 -sigopt distid:1234567812345678 -subj /CN=Asker "
      "-addext keyUsage=critical,digitalSignature -out a.csr");
  expect_lines("a.csr", {": certificate-request", "certificationRequestInfo SEQUENCE", "subjectPKInfo SEQUENCE",
                         "-- extensionRequest", "-- digitalSignature", " r INTEGER"});
  const pki::CertificateRequest request = pki::parse_certificate_request(der::in_binary(Blob(read("a.csr"))));
  EXPECT_EQ(request.subject.first(oid::common_name), "Asker");
  EXPECT_EQ(request.values.key_usage, pki::key_usage::digital_signature);
  EXPECT_TRUE(request.extensions.at(0).critical);
  EXPECT_TRUE(request.signature.verify(request.subject_key.key).is_passed());
  EXPECT_EQ(request.signature.verify(world.maker.certificate->key).status(), Status::failed);
  EXPECT_EQ(extracted("a.csr", "signed-bytes"), as_text(request.signature.message()));
  must("openssl req -new -key owner.key -sm3 -subj / -out nameless.csr");
  expect_lines("nameless.csr", {": certificate-request"});
}

TEST_F(DumpSigned, NamesTheAttributesThatOpensslWrites) {
  make_signer();
  must(cms_sign + "-cades -outform DER -out a.p7s");
  expect_lines("a.p7s", {"signingTime UTCTime", "messageDigest OCTET STRING", "capabilityID", "certHash"});
}

TEST_F(DumpSigned, NamesEmbeddedTimeStampsAndEvidence) {
  const Bytes crl = to_bytes(world.context.trust.crls.back()->der);
  const Bytes answer = to_bytes(ocsp_response({}, world.owner, world.root, world.root)->der);
  const Bytes basic = to_bytes(der::peek(answer, {1, 0, 1}).value().content);
  const auto evidence_with = [&](const Bytes& ocsp) {
    return der::sequence(
        {der::element(der::context(0), der::sequence({crl})), der::element(der::context(1), der::sequence({ocsp}))});
  };
  const auto write_with = [&](std::string_view type, const Bytes& value) {
    write("a.p7s", signed_data({.content = hex("01"), .attributes = {attribute(type, value)}}, world.owner));
  };
  write_with(oid::adobe_revocation_info, evidence_with(answer));
  expect_lines("a.p7s", {"-- adbe-revocationInfoArchival", "tbsCertList", "responseStatus", "issuerKeyHash"});
  EXPECT_EQ(extracted("a.p7s", "CertificateList"), as_text(crl));
  EXPECT_EQ(extracted("a.p7s", "signature"), extracted("a.p7s", "signerInfos.signature"));
  write_with(oid::revocation_values, evidence_with(basic));
  expect_lines("a.p7s", {"ocspVals", "BasicOCSPResponse", "issuerKeyHash"});
  const Bytes stamp = token();
  write_with(oid::signature_time_stamp, stamp);
  expect_lines("a.p7s", {"TSTInfo", "genTime"});
  EXPECT_EQ(extracted("a.p7s", "timestamp"), as_text(stamp));
  write_with(oid::signature_time_stamp, der::sequence({der::integer(7)}));
  expect_lines("a.p7s", {"timeStampToken SEQUENCE", "INTEGER 7"});
}

TEST_F(DumpSigned, NamesTheValuesOfAPdf) {
  write_pdf_holding("adbe.x509.rsa_sha1", der::octet_string(Bytes(128, 7)));
  expect_lines("a.pdf", {": bare-signature", "RSASignature OCTET STRING"});
  EXPECT_EQ(extracted("a.pdf", "signature"), std::string(128, 7));
  const Bytes stamp = token();
  write_pdf_holding("ETSI.RFC3161", stamp);
  expect_lines("a.pdf", {": time-stamp-token", "genTime"});
  EXPECT_EQ(extracted("a.pdf", "signed-value"), as_text(stamp));
}

TEST_F(DumpSigned, TheOriginalOfAPdfIsTheRevisionThatWasSigned) {
  const std::string once = signed_pdf(world, blank);
  const std::string twice = signed_pdf(world, once, {.number = 20});
  write("a.pdf", with_revision(twice, {{5, pdf_stream("")}}));
  EXPECT_EQ(extracted("a.pdf --signature 1", "original"), once);
  EXPECT_EQ(extracted("a.pdf --signature 2", "original"), twice);
  EXPECT_EQ(tool("dump a.pdf --extract original -o out").error(), "2 signature-not-chosen");
  EXPECT_EQ(tool("dump a.pdf --signature 3 --extract original -o out").error(), "2 no-such-signature");
  write("a.pdf", signed_pdf(world, blank, {.change_range = [](ByteRange& range) { --range[1]; }}));
  EXPECT_EQ(tool("dump a.pdf --extract original -o out").error(), "1 byte-range-gap");
  write("a.pdf", blank);
  EXPECT_EQ(tool("dump a.pdf --extract original -o out").error(), "2 no-such-signature");
  EXPECT_FALSE(has("out"));
}

TEST_F(DumpSigned, TheOriginalOfSignedDataIsItsAttachedContent) {
  make_signer();
  for (const char* form : {"-outform DER", "-outform PEM", "-outform DER -stream"}) {
    must(cms_sign + "-nodetach -out a.p7m " + form);
    EXPECT_EQ(extracted("a.p7m", "original"), world.data);
  }
  must(cms_sign + "-outform DER -out a.p7s");
  EXPECT_EQ(tool("dump a.p7s --extract original -o out").error(), "2 original-not-attached");
  EXPECT_EQ(tool("dump a.txt.ses --extract original -o out").error(), "2 original-not-attached");
  EXPECT_EQ(tool("dump root.pem --extract original -o out").error(), "2 original-of-other-kind");
  EXPECT_FALSE(has("out"));
}

}  // namespace
}  // namespace hrss::test
