// Verifying a stranger's seal needs only these few header fields, so its picture never reaches a decoder.
#include <algorithm>
#include <cmath>

#include "base/byte_order.hpp"
#include "picture/exif.hpp"
#include "picture/formats.hpp"

namespace hrss::picture {
namespace {

template <class Number>
std::optional<Size> size_of(Number width, Number height) {
  if (width <= 0 || height <= 0) return std::nullopt;
  return Size{static_cast<double>(width), static_cast<double>(height)};
}

void set_resolution(Info& info, const std::optional<Size>& density, double millimetres_per_unit) {
  if (!info.extent || !density) return;
  info.millimetres = Size{info.extent->width / density->width * millimetres_per_unit,
                          info.extent->height / density->height * millimetres_per_unit};
}

struct Density {
  std::optional<Size> pixels;
  double per_millimetres = millimetres_per_inch;
};

Density jfif_density(ByteView segment) {
  const std::size_t unit = number_at(segment, 7, 1);
  if (unit != 1 && unit != 2) return {};
  return {size_of(number_at(segment, 8, 2), number_at(segment, 10, 2)), unit == 1 ? millimetres_per_inch : 10};
}

constexpr std::string_view exif_prefix{"Exif\0", 5};

std::optional<ByteView> after_exif_prefix(ByteView data) {
  if (data.size() <= exif_prefix.size() || !as_text(data).starts_with(exif_prefix)) return std::nullopt;
  return data.subspan(exif_prefix.size() + 1);
}

void apply(const Exif& exif, Info& info) {
  info.orientation = exif.orientation;
  info.is_from_camera = exif.is_from_camera;
  if (!exif.orientation.swaps_sides) return;
  if (info.extent) std::swap(info.extent->width, info.extent->height);
  if (info.millimetres) std::swap(info.millimetres->width, info.millimetres->height);
}

bool is_frame_header(std::uint8_t marker) {
  return marker >= 0xc0 && marker <= 0xcf && marker != 0xc4 && marker != 0xc8 && marker != 0xcc;
}

}  // namespace

Info inspect_png(ByteView bytes) {
  constexpr std::size_t signature_size = 8;
  constexpr std::size_t chunk_overhead = 12;
  Info info;
  std::size_t colours = 0;
  bool has_palette_type = false;
  std::optional<Size> per_metre;
  Exif exif;
  for (std::size_t at = signature_size; at + chunk_overhead <= bytes.size() && !info.complete;) {
    const std::size_t size = number_at(bytes, at, 4);
    if (size > bytes.size() - at - chunk_overhead) break;
    const std::string_view type = as_text(bytes.subspan(at + 4, 4));
    const ByteView data = bytes.subspan(at + 8, size);
    if (type == "IHDR") info.extent = size_of(number_at(data, 0, 4), number_at(data, 4, 4));
    if (type == "IHDR") has_palette_type = number_at(data, 9, 1) == 3;
    if (type == "PLTE") colours = size / 3;
    if (type == "pHYs" && number_at(data, 8, 1) == 1) per_metre = size_of(number_at(data, 0, 4), number_at(data, 4, 4));
    // Some programs keep the prefix that the data had in a JPEG.
    if (type == "eXIf") exif = read_exif(after_exif_prefix(data).value_or(data));
    info.complete = type == "IEND" && info.extent;
    at += size + chunk_overhead;
  }
  set_resolution(info, per_metre, 1000);
  apply(exif, info);
  const auto is_600_dpi = [](double density) { return std::lround(density * millimetres_per_inch / 1000) == 600; };
  info.registered_form = info.complete && has_palette_type && colours == 2 && per_metre &&
                         is_600_dpi(per_metre->width) && is_600_dpi(per_metre->height);
  return info;
}

Info inspect_jpeg(ByteView bytes) {
  constexpr std::uint8_t start_of_scan = 0xda;
  Info info;
  Density density;
  std::optional<Exif> exif;
  for (std::size_t at = 2; at + 4 <= bytes.size() && bytes[at] == 0xff;) {
    const std::uint8_t marker = bytes[at + 1];
    if (marker == 0xff) {
      ++at;
      continue;
    }
    const std::size_t size = number_at(bytes, at + 2, 2);
    if (size < 2 || size > bytes.size() - at - 2) break;
    const ByteView segment = bytes.subspan(at + 4, size - 2);
    at += size + 2;
    if (is_frame_header(marker)) info.extent = size_of(number_at(segment, 3, 2), number_at(segment, 1, 2));
    if (!density.pixels && marker == 0xe0 && as_text(segment).starts_with("JFIF")) density = jfif_density(segment);
    if (const auto tiff = after_exif_prefix(segment); marker == 0xe1 && tiff && !exif) {
      exif = read_exif(*tiff);
      if (!density.pixels) density = {exif->dots_per_inch};
    }
    if (marker == start_of_scan) {
      info.complete = info.extent && as_text(bytes).find("\xff\xd9", at) != std::string_view::npos;
      break;
    }
  }
  set_resolution(info, density.pixels, density.per_millimetres);
  if (exif) apply(*exif, info);
  return info;
}

Info inspect_gif(ByteView bytes) {
  Info info;
  info.extent = size_of(number_at(bytes, 6, 2, ByteOrder::little), number_at(bytes, 8, 2, ByteOrder::little));
  const std::string_view text = as_text(bytes);
  info.complete = info.extent && text[text.find_last_not_of('\0')] == ';';
  return info;
}

Info inspect_bmp(ByteView bytes) {
  const auto at = [&](std::size_t offset, std::size_t size) {
    return number_at(bytes, offset, size, ByteOrder::little);
  };
  const auto magnitude = [&](std::size_t offset) {
    return std::abs(std::int64_t{static_cast<std::int32_t>(at(offset, 4))});
  };
  constexpr std::size_t core_header = 12;
  constexpr std::size_t largest_header = 124;
  Info info;
  const std::size_t header = at(14, 4);
  if (header == core_header) {
    info.extent = size_of(at(18, 2), at(20, 2));
  } else if (header >= 40 && header <= largest_header) {
    info.extent = size_of(magnitude(18), magnitude(22));
    set_resolution(info, size_of(at(38, 4), at(42, 4)), 1000);
  }
  info.complete = info.extent && std::max(at(2, 4), at(10, 4) + 1) <= bytes.size();
  return info;
}

}  // namespace hrss::picture
