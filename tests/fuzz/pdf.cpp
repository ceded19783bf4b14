// A PDF, through `verify-sig` and `stamp`. Most mutations would break a file's offsets, so an input may also
// be an outline, from which the file is made: lines `@N` start object N, and `@end` or `@sign` close a revision.
#include "base/text.hpp"
#include "demo/sample_pdf.hpp"
#include "demo/stamping.hpp"
#include "fuzz/harness/commands.hpp"
#include "fuzz/harness/seeds.hpp"
#include "fuzz/harness/target.hpp"
#include "support/pdf_files.hpp"
#include "verify/jobs.hpp"

namespace hrss::test::fuzz {
namespace {

std::string outline_of(const PdfObjects& objects, const std::string& closing) {
  std::string text;
  for (const auto& [number, body] : objects) text += '@' + std::to_string(number) + '\n' + body;
  return text + '@' + closing + '\n';
}

std::string file_of(std::string_view outline) {
  constexpr int last_field = 30;
  static World signer = world();
  std::string file = "%PDF-1.7\n";
  PdfObjects objects;
  int field = 10;
  for (const std::string_view piece : split(outline, '@')) {
    const std::string_view word = piece.substr(0, piece.find('\n'));
    if (const auto number = parse_unsigned(word)) {
      objects[static_cast<int>(*number % 100)] = piece.substr(word.size());
    } else if (word == "end") {
      file = with_revision(file, std::exchange(objects, {}), std::string(piece.substr(word.size())));
    } else if (word == "sign" && field <= last_field) {
      objects.erase(field + 1);
      file = signed_pdf(signer, file, {.number = field, .objects = std::exchange(objects, {})});
      field += 10;
    }
  }
  return file;
}

void stamp(ByteView file, const placement::Request& placement) {
  static const seal::SealPtr seal = seal::parse_seal(Blob(world().seal_der())).value;
  require(!demo::stamped(file, seal, world().owner.identity(), signed_at, placement).empty(), "a stamp gives a file");
}

void run(ByteView input) {
  std::string content(as_text(input));
  try {
    if (content.starts_with('@')) content = file_of(content);
  } catch (const std::logic_error&) {
    // The outline imitates what the generator looks for in its own text.
    return;
  }
  const MemoryFile file(as_bytes(content));
  render_all(verify::report_on(file.path(), verify::signature_job(std::nullopt, verifier())));
  const std::vector<placement::Request> placements{{.straddle = placement::Edge::right}, {}};
  may_refuse([&] { stamp(as_bytes(content), placements[input.size() % 2]); });
}

/// With its catalog in an object stream, and a cross-reference stream.
std::string with_streams() {
  const std::string catalog = "<</Type /Catalog /Pages 2 0 R>> ";
  std::string file = "%PDF-1.7\n3 0 obj\n" +
                     pdf_stream("1 0 2 " + std::to_string(catalog.size()) + ' ' + catalog + "<</Type /Page>>",
                                " /Type /ObjStm /N 2 /First 9") +
                     "\nendobj\n";
  // Five rows of a PNG predictor's kind and three fields, in a stored deflate block.
  const Bytes table = hex("7801 01 1400 ebff 00000000 00020300 02000001 00010900 00000000 00ba0013");
  return file + "4 0 obj\n" +
         pdf_stream(std::string(as_text(table)),
                    " /Type /XRef /Size 5 /W [1 1 1] /Root 1 0 R /Filter /FlateDecode"
                    " /DecodeParms <</Predictor 12 /Columns 3>>") +
         "\nendobj\nstartxref\n" + std::to_string(file.size()) + "\n%%EOF\n";
}

std::vector<Bytes> seeds() {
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
  const seal::SealPtr seal = seal::parse_seal(Blob(world().seal_der())).value;
  std::vector<Bytes> all{demo::sample_pdf("12")};
  all.push_back(demo::stamp_sample_pdf(all.back(), seal, world().owner.identity(), signed_at));
  for (const std::string& text :
       {first, once, once + outline_of({}, "sign"), once + outline_of(two_pages(), "end"),
        once + outline_of(form, "sign"), first + outline_of(form, "sign") + outline_of(form, "end"),
        once + outline_of({{5, two_pages()[5]}}, "end\n/Info 6 0 R /ID [(a) (b)]"), file_of(once + "@sign"),
        with_streams()}) {
    all.push_back(to_bytes(as_bytes(text)));
  }
  return all;
}

const Registration registration("pdf", {run, seeds});

}  // namespace
}  // namespace hrss::test::fuzz
