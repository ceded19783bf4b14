#include "document/document.hpp"

#include "base/error.hpp"
#include "messages/extracting.hpp"
#include "messages/ofd.hpp"
#include "pki/signed_data.hpp"

namespace hrss::document {

Message Document::why_unsigned() const { return code::not_signed; }

void Document::stream_original(std::size_t index, const ByteSink& sink) {
  const Blob value = list().at(index).value;
  const seal::Kind kind = seal::kind_of(value);
  if (kind == seal::Kind::signature || kind == seal::Kind::time_stamp_token || kind == seal::Kind::time_stamp_response)
    throw CannotRun(code::original_not_attached);
  if (kind != seal::Kind::signed_data) throw CannotRun(code::original_of_other_kind, {{"kind", seal::kind_name(kind)}});
  const std::optional<Blob> content = pki::parse_signed_data(value).content;
  // Some writers of detached signatures leave an empty string in the content's place.
  if (!content || content->empty()) throw CannotRun(code::original_not_attached);
  sink(*content);
}

std::vector<placement::Appearance> place_seal(Document& document, const StampRequest& request, const seal::Seal& seal,
                                              Messages& warnings) {
  const picture::Size size = seal.info.picture.size();
  placement::SealShape shape{{0, 0, size.width, size.height}};
  if (request.placement.straddle) shape.ink = picture::ink_extent(seal.info.picture.data, size);
  placement::Pages pages = document.pages(request);
  for (const Listed& earlier : document.list()) {
    if (!earlier.location || earlier.location->document != request.document) continue;
    for (const StampPosition& stamp : earlier.location->stamps) {
      if (stamp.page && stamp.box) pages.taken.push_back({*stamp.page - 1, *stamp.box, stamp.clip});
    }
  }
  return placement::place(request.placement, pages, shape, warnings);
}

}  // namespace hrss::document
