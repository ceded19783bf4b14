#include "picture/picture.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "messages/pictures.hpp"
#include "picture/formats.hpp"

namespace hrss::picture {

std::string_view type_of(ByteView bytes) {
  const std::string_view start = as_text(bytes);
  if (start.starts_with("\x89PNG\r\n\x1a\n")) return "PNG";
  if (start.starts_with("\xff\xd8\xff")) return "JPG";
  if (start.starts_with("GIF87a") || start.starts_with("GIF89a")) return "GIF";
  if (start.starts_with("BM") && inspect_bmp(bytes).extent) return "BMP";
  return inspect_svg(bytes) ? "SVG" : "";
}

std::string_view content_type_of(ByteView bytes) {
  const std::string_view type = type_of(bytes);
  if (type == "PNG") return "image/png";
  if (type == "JPG") return "image/jpeg";
  if (type == "GIF") return "image/gif";
  if (type == "BMP") return "image/bmp";
  return type == "SVG" ? "image/svg+xml" : "";
}

bool type_fits(std::string_view declared, ByteView bytes) {
  std::string name = to_upper(declared);
  if (name == "JPEG") name = "JPG";
  const std::string_view actual = type_of(bytes);
  // The standards' list is open: tax seals are of type `ofd`. Only a type that we can tell by content can be wrong.
  const bool is_known = name == "PNG" || name == "JPG" || name == "GIF" || name == "BMP" || name == "SVG";
  return actual.empty() ? !is_known : actual == name;
}

Info inspect(ByteView bytes) {
  const std::string_view type = type_of(bytes);
  if (type == "PNG") return inspect_png(bytes);
  if (type == "JPG") return inspect_jpeg(bytes);
  if (type == "GIF") return inspect_gif(bytes);
  if (type == "BMP") return inspect_bmp(bytes);
  return inspect_svg(bytes).value_or(Info{});
}

void require_known_size(const Info& info, Size seal) {
  constexpr double largest_seal_with_margins = 100;
  constexpr double largest_seal = 60;
  constexpr double largest_sheet = 430;
  if (!info.millimetres) throw CannotRun(code::picture_size_unknown);
  const double sheet = std::max(info.millimetres->width, info.millimetres->height);
  if (!info.extent || sheet <= largest_seal_with_margins) return;
  const auto dpi = std::llround(info.extent->width / info.millimetres->width * millimetres_per_inch);
  // Programs write 72 or 96 when they know no better, but a page can also be rendered at those.
  const bool fits_a_page = sheet <= largest_sheet && std::max(seal.width, seal.height) <= largest_seal;
  if (info.is_from_camera || ((dpi == 72 || dpi == 96) && !fits_a_page))
    throw CannotRun(code::picture_resolution_nominal, {{"dpi", static_cast<std::int64_t>(dpi)}});
}

}  // namespace hrss::picture
