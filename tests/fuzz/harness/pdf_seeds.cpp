#include "fuzz/harness/pdf_seeds.hpp"

#include <qpdf/qpdf-c.h>

#include "demo/sample_pdf.hpp"
#include "der/writer.hpp"
#include "fuzz/harness/parties.hpp"
#include "fuzz/harness/pdf_outline.hpp"
#include "fuzz/harness/target.hpp"
#include "support/signed_answers.hpp"

namespace hrss::test::fuzz {
namespace {

const std::string dated = " /M (D:20260301100000+08'00') ";
const std::string permissions = "/Perms <</DocMDP 11 0 R>>";

std::string certifying(int level) {
  return "sign\n/Reference [<</TransformMethod /DocMDP /Data 1 0 R /TransformParams <</P " + std::to_string(level) +
         ">>>>]";
}

PdfSigner signed_data_by(const Party& party) {
  return [&party](const std::string& bytes) {
    return signed_data({.content = to_bytes(as_bytes(bytes)), .attached = false}, party);
  };
}

Bytes bare_rsa(const std::string& bytes) { return der::octet_string(rsa_signer().key->sign(as_bytes(bytes))); }

std::string prepared(const std::string& entries, const PdfSigner& sign) {
  return prepared_pdf(pdf_of(two_pages()), {.entries = entries + dated}, sign("").size() + 8);
}

std::string signed_with(const std::string& entries, const PdfSigner& sign) {
  return filled_pdf(prepared(entries, sign), sign);
}

/// Written anew by qpdf, and then signed.
std::string laid_out(void (*choose)(qpdf_data)) {
  const PdfSigner sign = signed_data_by(ecdsa_signer());
  const std::string plain = prepared("/SubFilter /ETSI.CAdES.detached", sign);
  const std::unique_ptr<_qpdf_data, void (*)(qpdf_data)> qpdf(qpdf_init(), [](qpdf_data done) { qpdf_cleanup(&done); });
  qpdf_read_memory(qpdf.get(), "seed", plain.data(), plain.size(), nullptr);
  qpdf_init_write_memory(qpdf.get());
  choose(qpdf.get());
  require(qpdf_write(qpdf.get()) == QPDF_SUCCESS, "qpdf writes the seed");
  return filled_pdf(std::string(as_text(ByteView(qpdf_get_buffer(qpdf.get()), qpdf_get_buffer_length(qpdf.get())))),
                    sign);
}

/// Revision 6 differs from 5 only in a hash that is slow on purpose.
std::vector<std::string> other_layouts() {
  return {laid_out([](qpdf_data qpdf) { qpdf_set_object_stream_mode(qpdf, qpdf_o_generate); }),
          laid_out([](qpdf_data qpdf) { qpdf_set_linearization(qpdf, QPDF_TRUE); }),
          laid_out([](qpdf_data qpdf) { qpdf_set_r2_encryption_parameters_insecure(qpdf, "", "owner", 1, 1, 1, 1); }),
          laid_out([](qpdf_data qpdf) {
            qpdf_set_r4_encryption_parameters_insecure(qpdf, "", "owner", 1, 1, 1, 1, 1, 1, qpdf_r3p_full, 1, 1);
          }),
          laid_out([](qpdf_data qpdf) {
            qpdf_set_r5_encryption_parameters2(qpdf, "", "owner", 1, 1, 1, 1, 1, 1, qpdf_r3p_full, 1);
          })};
}

std::vector<std::string> valid_outlines() {
  const std::string first = outline_of(two_pages(), "end");
  const std::string packed = outline_of(two_pages(), "pack");
  const std::string once = first + outline_of({}, "sign\n" + dated);
  const std::string store = "/DSS <</Certs [50 0 R] /CRLs [51 0 R] /OCSPs [52 0 R] /VRI <</AB <</TS 53 0 R>>>>>>";
  const std::string certified = first + outline_of({{1, pdf_catalog(10, permissions)}}, certifying(2));
  return {once,
          packed + "@sign",
          first + "@seal",
          once + "@sign",
          once + "@time",
          once + "@sign\n@time",
          once + outline_of({{5, two_pages()[5]}, {40, "<</Title (a)>>"}}, "end\n/Info 40 0 R /ID [(a) (b)]"),
          packed + "@sign\n" + outline_of({{6, two_pages()[6]}}, "pack"),
          once + "@evidence\n" + outline_of({{1, pdf_catalog(10, store)}}, "end"),
          certified,
          certified + outline_of({{1, pdf_catalog(20, permissions)}}, "time"),
          first + outline_of({{10, "<</FT /Sig /T (S) /V 11 0 R /Lock <</Action /All /P 1>>>>"}}, "sign")};
}

}  // namespace

std::vector<std::string> valid_pdfs() {
  std::vector<std::string> all = valid_outlines();
  for (std::string& file : other_layouts()) all.push_back(std::move(file));
  for (const Party* party : {&world().owner, &rsa_signer(), &ecdsa_signer()})
    all.push_back(signed_with("/SubFilter /adbe.pkcs7.detached", signed_data_by(*party)));
  all.push_back(
      signed_with("/SubFilter /adbe.x509.rsa_sha1 /Cert <" + to_hex(rsa_signer().certificate->der) + '>', bare_rsa));
  all.push_back(file_of(outline_of(two_pages(), "pack") + "@sign\n@time"));
  all.emplace_back(
      as_text(demo::stamp_sample_pdf(demo::sample_pdf("12"), owners_seal(), world().owner.identity(), signed_at)));
  return all;
}

std::vector<std::string> other_pdfs() {
  const std::string first = outline_of(two_pages(), "end");
  const std::string once = first + outline_of({}, "sign");
  const PdfObjects form{
      {1,
       "<</Type /Catalog /Pages 2 0 R /Metadata 5 0 R /Perms <</DocMDP 11 0 R>> /AcroForm <</NeedAppearances true "
       "/DA (/F1 9 Tf) /Fields [7 0 R 10 0 R 20 0 R]>>>>"},
      {4, pdf_page("/Rotate 90 /UserUnit 2 /CropBox [9 9 500 800] /Annots [8 0 R <</Subtype /FreeText /F 2>>]")},
      {7, "<</T (a) /Kids [8 0 R] /Lock <</P 1>>>>"},
      {8, "<</Subtype /Widget /FT /Sig /T <feff76d6> /Parent 7 0 R /Rect [0 0 9 9] /MK <<>> /AP <</N 5 0 R>>>>"},
      {9, "<</Reference [<</TransformMethod /DocMDP /TransformParams <</P 2>>>>]>>"}};
  return {first,
          first + outline_of({{1, pdf_catalog(10, permissions)}}, certifying(2)) +
              outline_of({{1, pdf_catalog(20, permissions)}}, "sign"),
          first + "@time",
          file_of(first),
          file_of(outline_of(two_pages(), "pack")),
          std::string(as_text(demo::sample_pdf("12"))),
          once + outline_of(two_pages(), "end"),
          once + outline_of({{5, pdf_stream("BT (Pay 900) Tj ET")}}, "pack"),
          once + outline_of(form, "sign"),
          first + outline_of(form, "sign") + outline_of(form, "end"),
          first + outline_of({{1, pdf_catalog(10, permissions)}}, certifying(1)) + "@sign"};
}

}  // namespace hrss::test::fuzz
