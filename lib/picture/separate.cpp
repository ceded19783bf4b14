#include "picture/separate.hpp"

#include <cmath>

#include "base/error.hpp"
#include "messages/pictures.hpp"
#include "picture/light.hpp"

namespace hrss::picture {
namespace {

enum class Hue { red, blue };

/// 255 for a pixel without this hue, and 0 for the pure colour. As a ratio of channels it is the same in any shadow.
std::uint8_t paleness(const std::uint8_t* pixel, Hue hue) {
  // The colour of a nearly black pixel is noise.
  constexpr int least_light = 60;
  const int kept = hue == Hue::red ? pixel[0] : pixel[2];
  const int other = hue == Hue::red ? pixel[2] : pixel[0];
  const int absorbed = hue == Hue::red ? pixel[1] : std::min(pixel[0], pixel[1]);
  if (kept <= absorbed || kept < other) return 255;
  const int level = 255 - (kept - absorbed) * 255 / std::max(kept, least_light);
  // A shadow that only the sky lights is bluish itself.
  constexpr int palest_blue = 255 * 62 / 100;
  return static_cast<std::uint8_t>(hue == Hue::blue && level > palest_blue ? 255 : level);
}

/// How much of all that is darker than the paper has this hue.
double share_of(Hue hue, const Photo& photo, const Scan& levelled) {
  constexpr int palest = 255 * 7 / 10;
  double dark = 1;
  double coloured = 0;
  for (std::size_t i = 0; i < levelled.lightness.size(); ++i) {
    if (levelled.lightness[i] > palest) continue;
    ++dark;
    if (paleness(&photo.samples[3 * i], hue) <= palest) ++coloured;
  }
  return coloured / dark;
}

Scan in_hue(Hue hue, const Photo& photo) {
  Scan scan;
  scan.start(photo.width, photo.height);
  for (std::size_t i = 0; i < scan.lightness.size(); ++i) scan.lightness[i] = paleness(&photo.samples[3 * i], hue);
  return scan;
}

/// Keeps a wooden table or a tinted shadow from counting as ink of their hue.
Scan where_darker_than_paper(Scan scan, const Scan& levelled) {
  constexpr int palest = 255 * 8 / 10;
  for (std::size_t i = 0; i < scan.lightness.size(); ++i) {
    if (levelled.lightness[i] > palest) scan.lightness[i] = 255;
  }
  return scan;
}

/// Neither a stray mark nor a line of writing.
bool could_be_seal(const Area& area, const Scan& scan) {
  const std::size_t shorter = std::min(area.width(), area.height());
  return shorter * 15 >= std::min(scan.width, scan.height) && shorter * 2 >= std::max(area.width(), area.height());
}

/// As the red star of a seal in two colours is.
bool is_centre_of(const Area& part, const Area& whole) {
  const auto is_centred = [](std::size_t begin, std::size_t end, std::size_t outer_begin, std::size_t outer_end) {
    const auto length = static_cast<double>(outer_end - outer_begin);
    const double ratio = static_cast<double>(end - begin) / length;
    const double offset = std::abs(static_cast<double>(begin + end) - static_cast<double>(outer_begin + outer_end)) / 2;
    return ratio > 0.15 && ratio < 0.8 && offset < length / 20;
  };
  return is_centred(part.left, part.right, whole.left, whole.right) &&
         is_centred(part.top, part.bottom, whole.top, whole.bottom);
}

}  // namespace

Separated separate_impression(Photo photo) {
  // A seal on a full page of print is a few hundredths of its ink.
  constexpr double least_share = 0.02;
  constexpr double main_share = 0.5;
  balance_white(photo);
  Scan levelled = level_light(photo);
  const std::optional<Ink> dark = find_ink(levelled);
  if (!dark) throw Refusal(code::scan_blank);
  for (const Hue hue : {Hue::red, Hue::blue}) {
    const double share = share_of(hue, photo, levelled);
    if (share < least_share) continue;
    Scan scan = in_hue(hue, photo);
    const std::optional<Ink> ink = find_ink(where_darker_than_paper(scan, levelled));
    if (!ink) continue;
    if (is_centre_of(ink->area, dark->outline)) break;
    // Thin blue strokes keep little of their colour in a JPEG, so darkness adds to it where nothing else is dark.
    const bool is_alone = dark->area.width() * dark->area.height() * 10 <= ink->area.width() * ink->area.height() * 11;
    if (hue == Hue::blue && is_alone) {
      for (std::size_t i = 0; i < scan.lightness.size(); ++i)
        levelled.lightness[i] = std::min(levelled.lightness[i], scan.lightness[i]);
      break;
    }
    if (share >= main_share || could_be_seal(ink->area, scan)) return {std::move(scan), *ink};
  }
  return {std::move(levelled), *dark};
}

}  // namespace hrss::picture
