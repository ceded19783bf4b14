#include "pdf/format.hpp"

#include <array>
#include <cerrno>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/ofd.hpp"
#include "messages/pdf.hpp"
#include "messages/stamping.hpp"
#include "pdf/byte_range.hpp"
#include "pdf/draft.hpp"
#include "pdf/protections.hpp"
#include "pdf/rewriting.hpp"
#include "pdf/text.hpp"

namespace hrss::pdf {
namespace {

using document::Likeness;

class Document final : public document::Document {
 public:
  Document(InputFile& file, std::vector<std::string> passwords) : file_(file), passwords_(std::move(passwords)) {}

  std::vector<document::Listed> list() override {
    std::vector<document::Listed> listed;
    for (const FoundSignature& each : survey().signatures())
      listed.push_back(
          {.location = each.location, .value = each.contents, .is_bare = each.sub_filter == "adbe.x509.rsa_sha1"});
    return listed;
  }

  std::vector<document::Signature> signatures() override {
    return survey().signatures().empty() ? std::vector<document::Signature>{} : protections_of(survey());
  }

  [[nodiscard]] Message why_unsigned() const override {
    return {code::not_signed, {}, {code::digital_invoices_unsigned}};
  }

  /// With its Contents, which the ByteRange leaves out: without them the revision would not open.
  void stream_original(std::size_t index, const ByteSink& sink) override {
    const FileView file = survey().file();
    const std::uint64_t size = read_signed_range(survey().source(), survey().signatures().at(index)).end;
    if (file.stream(0, size, sink) != size) file.fail_as_unreadable(EIO);
  }

  Messages require_signable(const document::StampRequest& request) override {
    if (request.document != 1) throw Refusal(code::no_such_document, {{"document", request.document}, {"count", 1}});
    try {
      open_for_stamping(!request.placement.field || request.placement.straddle);
    } catch (const Undecided& obstacle) {
      if (obstacle.message().code == code::pdf_needs_password) throw Refusal(code::pdf_encrypted);
      throw;
    }
    return stampable_->warnings;
  }

  placement::Pages pages(const document::StampRequest& request) override {
    placement::Pages pages{survey().form().tree.pages.size(), [this](std::size_t page) { return area_of(page); }};
    pages.field = [this](const std::string& name) { return place_of_field(stampable_.value(), name); };
    pages.text = text_reader(stampable_.value().revision, request.placement.pages, pages.count);
    return pages;
  }

  std::unique_ptr<document::Draft> draft(const document::StampRequest& request, const seal::Seal& seal,
                                         const std::vector<placement::Appearance>& appearances) override {
    return std::make_unique<Draft>(stampable_.value(), file_.path(), seal, request, appearances);
  }

 private:
  const Survey& survey() {
    return survey_ ? *survey_ : survey_.emplace(file_.seekable_view(limits::evidence_bytes), passwords_);
  }

  /// From then on, a repaired copy stands for a damaged file.
  void open_for_stamping(bool adds_field) {
    try {
      const Survey& as_it_is = survey();
      with_qpdf([&] { stampable_.emplace(as_it_is, adds_field); });
    } catch (const Malformed& damage) {
      repaired_ = repaired_copy(file_.view(), passwords_, damage.message());
      survey_.emplace(repaired_.view(), passwords_);
      with_qpdf([&] { stampable_.emplace(*survey_, adds_field); });
      stampable_->warnings.emplace_back(code::pdf_repaired, damage.message().facts);
    }
  }

  Box area_of(std::size_t page) {
    Box area;
    with_qpdf([&] {
      Revision& revision = stampable_.value().revision;
      revision.shed();
      area = PageFrame(revision.object(survey_->form().tree.pages.at(page))).area();
    });
    return area;
  }

  InputFile& file_;
  std::vector<std::string> passwords_;
  Descriptor repaired_;
  std::optional<Survey> survey_;
  std::optional<Stampable> stampable_;
};

constexpr std::array<std::string_view, 4> marks{"%PDF-", "endobj", "trailer", "startxref"};

/// Readers accept a header anywhere in the first 1024 bytes. One inside a line may be a text that speaks of PDFs, or a
/// file in an archive, unless the file ends as a PDF too.
Likeness recognise(const document::Glimpse& file) {
  const std::size_t header = file.head.substr(0, 1024).find("%PDF-");
  if (header == std::string_view::npos || file.starts_as_zip) return Likeness::none;
  const std::string before = with_plain_spaces(std::string(file.head.substr(0, header)));
  const bool ends_so =
      file.tail.find("startxref") != std::string_view::npos && file.tail.find("%%EOF") != std::string_view::npos;
  return trim(before).empty() || before.ends_with('\n') || before.ends_with('\r') || ends_so ? Likeness::sure
                                                                                             : Likeness::none;
}

std::unique_ptr<document::Document> open(InputFile& file, const document::Surroundings& around) {
  return std::make_unique<Document>(file, around.passwords);
}

}  // namespace

constinit const document::Format format{".pdf", true, seal::step::of_pdf_signature, recognise, open, {}, marks};

}  // namespace hrss::pdf
