#include "support/pdf_files.hpp"

namespace hrss::test {
namespace {

std::string fields_up_to(int last) {
  std::string fields;
  for (int field = 10; field <= last; field += 10) fields += std::to_string(field) + " 0 R ";
  return fields;
}

}  // namespace

std::string pdf_stream(const std::string& data, const std::string& entries) {
  return "<</Length " + std::to_string(data.size()) + entries + ">>\nstream\n" + data + "\nendstream";
}

std::string pdf_page(const std::string& more) {
  return "<</Type /Page /Parent 2 0 R /Contents 5 0 R /Resources <</Font <</F1 6 0 R>>>> " + more + ">>";
}

PdfObjects two_pages() {
  return {{1, "<</Type /Catalog /Pages 2 0 R>>"},
          {2, "<</Type /Pages /Kids [3 0 R 4 0 R] /Count 2 /MediaBox [0 0 595.276 841.89]>>"},
          {3, pdf_page()},
          {4, pdf_page()},
          {5, pdf_stream("BT /F1 20 Tf 72 720 Td (Pay 100) Tj ET")},
          {6, "<</Type /Font /Subtype /Type1 /BaseFont /Helvetica>>"}};
}

std::string with_revision(const std::string& file, const PdfObjects& objects, const std::string& more_trailer) {
  const std::size_t last = file.rfind("startxref\n");
  const bool is_first = last == std::string::npos;
  int size = is_first ? 0 : std::stoi(file.substr(file.rfind("/Size ") + 6, 10));
  std::string text = file;
  std::string table = "xref\n0 1\n0000000000 65535 f \n";
  for (const auto& [number, body] : objects) {
    const std::string offset = std::to_string(text.size());
    table += std::to_string(number) + " 1\n" + std::string(10 - offset.size(), '0') + offset + " 00000 n \n";
    text += std::to_string(number) + " 0 obj\n" + body + "\nendobj\n";
    size = std::max(size, number + 1);
  }
  const std::string previous = is_first ? "" : " /Prev " + std::to_string(std::stoul(file.substr(last + 10)));
  return text + table + "trailer\n<</Size " + std::to_string(size) + " /Root 1 0 R" + previous + ' ' + more_trailer +
         ">>\nstartxref\n" + std::to_string(text.size()) + "\n%%EOF\n";
}

std::string pdf_catalog(int last_field, const std::string& more) {
  return "<</Type /Catalog /Pages 2 0 R /AcroForm <</SigFlags 3 /Fields [" + fields_up_to(last_field) + "]>>" + more +
         ">>";
}

std::string prepared_pdf(const std::string& file, const PdfSigning& signing, std::size_t room) {
  PdfObjects objects = signing.objects;
  objects.insert(
      {{1, pdf_catalog(signing.number, signing.catalog)},
       {3, pdf_page("/Annots [" + fields_up_to(signing.number) + "]")},
       {signing.number, "<</Type /Annot /Subtype /Widget /FT /Sig /Rect [" + signing.rectangle + "] /P 3 0 R /T (S" +
                            std::to_string(signing.number) + ") /V " + std::to_string(signing.number + 1) + " 0 R>>"},
       {signing.number + 1, "<<" + signing.type + " /Filter /Other.Vendor " + signing.entries +
                                " /ByteRange [0 1000000000 1000000000 1000000000] /Contents <" +
                                std::string(2 * room, '0') + "> /Name (A)>>"}});
  return with_revision(file, objects);
}

std::string filled_pdf(std::string text, const PdfSigner& sign, const std::function<void(ByteRange&)>& change_range) {
  const std::size_t place = text.find('[', text.rfind("/ByteRange")) + 1;
  const std::size_t gap = text.find('<', text.find("/Contents", place));
  const std::size_t gap_end = text.find('>', gap) + 1;
  ByteRange range{0, gap, gap_end, text.size() - gap_end};
  if (change_range) change_range(range);
  std::string numbers;
  for (const std::size_t number : range) numbers += std::to_string(number) + ' ';
  numbers.resize(text.find(']', place) - place, ' ');
  text.replace(place, numbers.size(), numbers);
  const std::string value = to_hex(sign(text.substr(range[0], range[1]) + text.substr(range[2], range[3])));
  if (value.size() > gap_end - gap - 2) throw std::length_error("no room for the signature");
  return text.replace(gap + 1, value.size(), value);
}

std::string signed_pdf(World& world, const std::string& file, const PdfSigning& signing) {
  if (signing.sign) return filled_pdf(prepared_pdf(file, signing, 4096), signing.sign, signing.change_range);
  const auto seal = [&](const std::string& bytes) {
    world.data = bytes;
    return world.signature_der();
  };
  return filled_pdf(prepared_pdf(file, signing, world.signature_der().size() + 64), seal, signing.change_range);
}

}  // namespace hrss::test
