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
  return placement::place(request.placement, document.pages(request), size.width, size.height, warnings);
}

}  // namespace hrss::document
