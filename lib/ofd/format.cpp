#include "ofd/format.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "messages/extracting.hpp"
#include "messages/ofd.hpp"
#include "messages/stamping.hpp"
#include "ofd/draft.hpp"
#include "ofd/entry_name.hpp"
#include "ofd/package_signature.hpp"
#include "ofd/protections.hpp"

namespace hrss::ofd {
namespace {

using document::Likeness;

constexpr std::string_view ending = ".ofd";
constexpr std::array<std::string_view, 2> marks{"PK\x03\x04", "PK\x05\x06"};

class Document final : public document::Document {
 public:
  explicit Document(InputFile& file) : package_(file.seekable_view(limits::evidence_bytes)), survey_(package_) {}

  std::vector<document::Listed> list() override {
    std::vector<document::Listed> listed;
    listed.reserve(survey_.signatures.size());
    for (const FoundSignature& each : survey_.signatures) {
      listed.push_back({each.location, each.value, each.description ? each.description->bytes : Blob(),
                        each.fault ? each.fault->message() : std::nullopt, each.is_bare()});
    }
    if (const Entry* names = find_package_signature(package_))
      listed.push_back(list_package_signature(package_, *names));
    return listed;
  }

  std::vector<document::Signature> signatures() override { return protections_of(package_, survey_); }

  void stream_original(std::size_t /*index*/, const ByteSink& /*sink*/) override {
    throw CannotRun(code::original_not_in_ofd);
  }

  Messages require_signable(const document::StampRequest& request) override {
    const std::vector<Body>& bodies = survey_.structure.bodies;
    if (package_.leading_bytes()) throw Refusal(*package_.leading_bytes());
    if (const Entry* names = find_package_signature(package_))
      throw Refusal(code::package_signature_would_break, {{"entry", '/' + names->name}});
    if (request.document < 1 || request.document > bodies.size())
      throw Refusal(code::no_such_document, {{"document", request.document}, {"count", bodies.size()}});
    if (pages_.emplace(package_, bodies[request.document - 1].document).forbids_signing())
      throw Refusal(code::signing_forbidden);
    if (!survey_.parts.unreadable.empty()) throw Refusal(code::part_unreadable, {}, {survey_.parts.unreadable.front()});
    return {};
  }

  placement::Pages pages(const document::StampRequest& /*request*/) override {
    const Pages& all = pages_.value();
    return {all.count(), [&all](std::size_t page) { return all.area(page); },
            [&all](std::size_t page) { return all.text(page); }};
  }

  std::unique_ptr<document::Draft> draft(const document::StampRequest& request, const seal::Seal& seal,
                                         const std::vector<placement::Appearance>& appearances) override {
    return std::make_unique<Draft>(package_, survey_, pages_.value(), seal, request, appearances);
  }

 private:
  Package package_;
  Survey survey_;
  std::optional<Pages> pages_;
};

Likeness recognise(const document::Glimpse& file) {
  const bool is_called_so = has_ending(file.path, ending);
  if (!file.outline) {
    // Of a damaged ZIP, only the names near its start can tell.
    const auto names = [&](std::string_view name) { return file.head.find(name) != std::string_view::npos; };
    return file.starts_as_zip && (is_called_so || names(root_name) || names("Doc_0/")) ? Likeness::sure
                                                                                       : Likeness::none;
  }
  static const std::string root = folded_name(root_name);
  // One that has lost its OFD.xml is no archive, whose attachments could stand in for it.
  const auto tells = [&](const zip::StoredName& name) {
    return (is_called_so && name.bytes.starts_with("Doc_")) || folded_name(normal_name(name.bytes)) == root;
  };
  if (std::ranges::none_of(file.outline->names, tells)) return Likeness::none;
  // Another document may have an OFD attached near its end, but not as its very end.
  return file.starts_as_zip || file.outline->ends_file ? Likeness::sure : Likeness::likely;
}

std::unique_ptr<document::Document> open(InputFile& file, const document::Surroundings& /*around*/) {
  return std::make_unique<Document>(file);
}

}  // namespace

constinit const document::Format format{ending, true, seal::step::of_ofd_signature, recognise, open, {}, marks};

}  // namespace hrss::ofd
