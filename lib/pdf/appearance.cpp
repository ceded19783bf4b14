#include "pdf/appearance.hpp"

namespace hrss::pdf {
namespace {

std::string numbers(std::initializer_list<double> values, double scale = 1) {
  std::string text;
  for (const double value : values) text += (text.empty() ? "" : " ") + format_length(value * scale);
  return text;
}

/// Returns the resources with which an appearance draws it.
Dictionary add_image(Update& update, const picture::Packed& image) {
  Dictionary entries{{"/Type", "/XObject"},
                     {"/Subtype", "/Image"},
                     {"/Width", std::to_string(image.width)},
                     {"/Height", std::to_string(image.height)},
                     {"/ColorSpace", "/DeviceGray"},
                     {"/BitsPerComponent", "8"},
                     {"/Filter", "/FlateDecode"}};
  if (!image.opacities.empty()) {
    const int mask = update.add(stream_of(entries, image.opacities));
    entries["/SMask"] = reference_to(mask);
  }
  entries["/ColorSpace"] = "/DeviceRGB";
  // Like ink: it only darkens, so neither its red nor the white of an opaque picture hides text.
  return {{"/XObject", text_of({{"/Seal", reference_to(update.add(stream_of(entries, image.colours)))}})},
          {"/ExtGState", text_of({{"/Ink", text_of({{"/BM", "/Multiply"}})}})}};
}

}  // namespace

Painter::Painter(Update& update, const picture::Packed& image)
    : update_(update), resources_(text_of(add_image(update, image))) {}

/// ISO 32000-1 12.5.5: a reader turns the form by its Matrix, and fits the result to the Rect.
Dictionary Painter::paint(const placement::Appearance& appearance, const PageFrame& frame) {
  static constexpr std::array turning_back{"[1 0 0 1 0 0]", "[0 1 -1 0 0 0]", "[-1 0 0 -1 0 0]", "[0 -1 1 0 0 0]"};
  const Box& box = appearance.box;
  const Box part = appearance.clip.value_or(Box{0, 0, box.width, box.height});
  const std::string drawing =
      "q /Ink gs " +
      numbers({box.width, 0, 0, box.height, -part.x, part.y + part.height - box.height}, points_per_millimetre) +
      " cm /Seal Do Q";
  const std::string text =
      stream_of({{"/Type", "/XObject"},
                 {"/Subtype", "/Form"},
                 {"/BBox", '[' + numbers({0, 0, part.width, part.height}, points_per_millimetre) + ']'},
                 {"/Matrix", turning_back.at(static_cast<std::size_t>(frame.quarter_turns()))},
                 {"/Resources", resources_}},
                as_bytes(drawing));
  int& form = forms_[text];
  if (form == 0) form = update_.add(text);
  const auto [left, bottom, right, top] = frame.to_rectangle({box.x + part.x, box.y + part.y, part.width, part.height});
  return {{"/Rect", '[' + numbers({left, bottom, right, top}) + ']'}, {"/AP", text_of({{"/N", reference_to(form)}})}};
}

}  // namespace hrss::pdf
