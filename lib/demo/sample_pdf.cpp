#include "demo/sample_pdf.hpp"

#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

#include "base/descriptor.hpp"
#include "pdf/draft.hpp"
#include "seal/encode.hpp"

namespace hrss::demo {

Bytes sample_pdf(const std::string& months) {
  QPDF document;
  document.emptyPDF();
  QPDFObjectHandle page = QPDFObjectHandle::parse(
      "<</Type /Page /MediaBox [0 0 595 842]"
      " /Resources <</Font <</F1 <</Type /Font /Subtype /Type1 /BaseFont /Helvetica>>>>>>>>");
  const std::string text = "BT /F1 24 Tf 130 710 Td (Certificate of insurance - demo) Tj /F1 16 Tf -45 -110 Td" +
                           (" (Months paid: " + months + ") Tj 255 -200 Td (The agency) Tj ET");
  page.replaceKey("/Contents", QPDFObjectHandle::newStream(&document, text));
  QPDFPageDocumentHelper(document).addPage(document.makeIndirectObject(page), false);
  QPDFWriter writer(document);
  writer.setOutputMemory();
  writer.setCompressStreams(false);
  writer.setStaticID(true);
  writer.write();
  const auto buffer = writer.getBufferSharedPointer();
  return to_bytes({buffer->getBuffer(), buffer->getSize()});
}

Bytes stamp_sample_pdf(ByteView document, const seal::SealPtr& seal, const pki::Identity& owner, Time now) {
  constexpr std::size_t small_fields = 512;
  const Descriptor file = memory_file(document);
  const pdf::Image image = pdf::encode_image(seal->info.picture);
  const pdf::Draft draft(pdf::Survey(file.get()), seal->info.picture, &image, {.position = Point{113, 132}}, false);
  const pdf::Addition addition = draft.addition(now, seal->der.size() + owner.certificate()->der.size() + small_fields);
  crypto::Hasher hasher(crypto::Digest::sm3);
  hasher.update(document);
  addition.hash_into(hasher);
  const seal::ToSign to_sign{seal->info.version, seal, now, hasher.finish(), std::string(pdf::property_info)};
  Bytes stamped = to_bytes(document);
  append(stamped, addition.filled_with(seal::sign_and_assemble(seal::encode(to_sign), owner)));
  return stamped;
}

}  // namespace hrss::demo
