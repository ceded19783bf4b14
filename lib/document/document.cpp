#include "document/document.hpp"

#include "messages/ofd.hpp"

namespace hrss::document {

Message Document::why_unsigned() const { return code::not_signed; }

std::vector<placement::Appearance> place_seal(Document& document, const StampRequest& request, const seal::Seal& seal,
                                              Messages& warnings) {
  const picture::Size size = seal.info.picture.size();
  return placement::place(request.placement, document.pages(request), size.width, size.height, warnings);
}

}  // namespace hrss::document
