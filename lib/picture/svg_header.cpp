#include <algorithm>
#include <array>
#include <pugixml.hpp>

#include "base/box.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "picture/formats.hpp"

namespace hrss::picture {
namespace {

/// Pixels and percentages say nothing about the size on paper.
std::optional<double> millimetres_in(std::string_view length) {
  static constexpr auto units = std::to_array<std::pair<std::string_view, double>>({{"mm", 1},
                                                                                    {"cm", 10},
                                                                                    {"in", millimetres_per_inch},
                                                                                    {"pt", millimetres_per_inch / 72},
                                                                                    {"pc", millimetres_per_inch / 6}});
  for (const auto& [unit, factor] : units) {
    if (!length.ends_with(unit)) continue;
    if (const auto number = parse_decimal(trim(length.substr(0, length.size() - unit.size())))) return *number * factor;
  }
  return std::nullopt;
}

std::optional<double> pixels_in(std::string_view length) {
  return parse_decimal(length.ends_with("px") ? length.substr(0, length.size() - 2) : length);
}

std::optional<Size> size_of(std::optional<double> width, std::optional<double> height) {
  if (!width || !height || *width <= 0 || *height <= 0) return std::nullopt;
  return Size{*width, *height};
}

std::optional<Size> view_box_size(std::string box) {
  std::replace(box.begin(), box.end(), ',', ' ');
  const auto parsed = parse_box(box);
  return parsed ? size_of(parsed->width, parsed->height) : std::nullopt;
}

}  // namespace

std::optional<Info> inspect_svg(ByteView bytes) {
  const std::string text = decode_text_file(as_text(bytes));
  if (!trim(text).starts_with('<')) return std::nullopt;
  // Drawing programs write a DOCTYPE. pugixml skips it, and neither fetches nor expands anything.
  pugi::xml_document document;
  const bool parsed = document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  const pugi::xml_node root = document.document_element();
  if (split(root.name(), ':').back() != "svg") return std::nullopt;
  const std::string_view width = trim(root.attribute("width").value());
  const std::string_view height = trim(root.attribute("height").value());
  Info info{.millimetres = size_of(millimetres_in(width), millimetres_in(height)), .complete = parsed};
  info.extent = info.millimetres ? info.millimetres : size_of(pixels_in(width), pixels_in(height));
  if (!info.extent) info.extent = view_box_size(root.attribute("viewBox").value());
  return info;
}

}  // namespace hrss::picture
