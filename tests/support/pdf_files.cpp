#include "support/pdf_files.hpp"

namespace hrss::test {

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

std::string signed_pdf(World& world, const std::string& file, const PdfSigning& signing) {
  const std::string range_place(40, '*');
  const std::size_t digits = 2 * (world.signature_der().size() + 64);
  std::string fields;
  for (int field = 10; field <= signing.number; field += 10) fields += std::to_string(field) + " 0 R ";
  PdfObjects objects = signing.objects;
  objects.insert(
      {{1, "<</Type /Catalog /Pages 2 0 R /AcroForm <</SigFlags 3 /Fields [" + fields + "]>>>>"},
       {3, pdf_page("/Annots [" + fields + "]")},
       {signing.number, "<</Type /Annot /Subtype /Widget /FT /Sig /Rect [72 72 144 144] /P 3 0 R /T (S" +
                            std::to_string(signing.number) + ") /V " + std::to_string(signing.number + 1) + " 0 R>>"},
       {signing.number + 1, "<</Type /Sig /Filter /Other.Vendor " + signing.entries + " /ByteRange [" + range_place +
                                "] /Contents <" + std::string(digits, '0') + "> /Name (A)>>"}});
  std::string text = with_revision(file, objects);
  const std::size_t place = text.rfind(range_place);
  const std::size_t gap = text.find('<', place);
  ByteRange range{0, gap, gap + digits + 2, text.size() - gap - digits - 2};
  if (signing.change_range) signing.change_range(range);
  std::string numbers;
  for (const std::size_t number : range) numbers += std::to_string(number) + ' ';
  numbers.resize(range_place.size(), ' ');
  text.replace(place, numbers.size(), numbers);
  world.data = text.substr(range[0], range[1]) + text.substr(range[2], range[3]);
  const std::string value = to_hex(world.signature_der());
  return text.replace(gap + 1, value.size(), value);
}

}  // namespace hrss::test
