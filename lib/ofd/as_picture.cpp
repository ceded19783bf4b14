#include "ofd/as_picture.hpp"

#include "base/error.hpp"
#include "messages/artwork.hpp"
#include "ofd/pages.hpp"
#include "ofd/structure.hpp"

namespace hrss::ofd {

picture::Size size_as_picture(FileView file) {
  Package package(file);
  const Structure structure = read_structure(package);
  if (structure.bodies.size() != 1) throw Refusal(code::picture_is_a_document);
  const Pages pages(package, structure.bodies.front().document);
  if (pages.count() != 1) throw Refusal(code::picture_is_a_document);
  // Nothing else here unpacks the fonts and images, and damage in them would be signed for good.
  for (const Entry& entry : package.entries()) package.digest(entry, crypto::Digest::sm3);
  const Box page = pages.area(0);
  return {page.width, page.height};
}

}  // namespace hrss::ofd
