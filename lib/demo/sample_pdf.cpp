#include "demo/sample_pdf.hpp"

#include <qpdf/QPDF.hh>
#include <qpdf/QPDFPageDocumentHelper.hh>
#include <qpdf/QPDFWriter.hh>

#include "base/descriptor.hpp"
#include "demo/stamping.hpp"

namespace hrss::demo {

Bytes sample_pdf(const std::string& months, Streams streams) {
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
  writer.setCompressStreams(streams == Streams::deflated);
  writer.setStaticID(true);
  writer.write();
  const auto buffer = writer.getBufferSharedPointer();
  return to_bytes({buffer->getBuffer(), buffer->getSize()});
}

Bytes stamp_sample_pdf(ByteView document, const seal::SealPtr& seal, const pki::Identity& owner, Time now) {
  return stamped(document, seal, owner, now, {.position = Point{113, 132}});
}

}  // namespace hrss::demo
