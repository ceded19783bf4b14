#include "messages/artwork.hpp"

#include "messages/wording.hpp"

namespace hrss::code {

constexpr Topic topic{222, "Codes on drawn seals, and vector pictures", "See [pictures](pictures.md)."};

HRSS_CODE(
    drawn_code_needs_round_seal,
    "Only a round seal has room for a code on its lower arc. Leave out --draw-code for an invoice or personal seal.",
    "只有圆形印章的下弧可以排布编码。发票专用章和名章请勿使用 --draw-code。");
HRSS_CODE(expected_drawn_code, "Give the code in digits and Latin letters, or `id` together with --id.",
          "请给出由数字和拉丁字母组成的编码，或给出 `id` 并同时使用 --id。");
HRSS_CODE(
    picture_is_a_document,
    "This OFD looks like a document: a seal's picture has one page, of at most 100 mm unless --size is given. Give the OFD that shows the seal alone.",
    "此 OFD 像是一份文档：印章图像只有一页，且未指定 --size 时不超过 100 毫米。请提供只含印章图像的 OFD。");

}  // namespace hrss::code
