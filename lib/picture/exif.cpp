#include "picture/exif.hpp"

#include "base/byte_order.hpp"

namespace hrss::picture {
namespace {

enum class Tag : std::uint16_t {
  orientation = 0x0112,
  x_resolution = 0x011a,
  y_resolution = 0x011b,
  resolution_unit = 0x0128,
  exif_directory = 0x8769,
  exposure_time = 0x829a,
  focal_length = 0x920a,
};

class Directory {
 public:
  explicit Directory(ByteView tiff)
      : tiff_(tiff), order_(as_text(tiff).starts_with("II") ? ByteOrder::little : ByteOrder::big), start_(at(4, 4)) {}

  /// A whole number, or the offset of a longer value.
  [[nodiscard]] std::optional<std::size_t> value(Tag tag) const {
    constexpr std::size_t entry_size = 12;
    constexpr std::size_t short_type = 3;
    std::size_t entry = start_ + 2;
    for (std::size_t i = 0; i < at(start_, 2) && entry + entry_size <= tiff_.size(); ++i, entry += entry_size) {
      if (at(entry, 2) == static_cast<std::size_t>(tag)) return at(entry + 8, at(entry + 2, 2) == short_type ? 2 : 4);
    }
    return std::nullopt;
  }

  [[nodiscard]] double rational(Tag tag) const {
    const std::size_t offset = value(tag).value_or(tiff_.size());
    return at(offset + 4, 4) == 0 ? 0 : static_cast<double>(at(offset, 4)) / static_cast<double>(at(offset + 4, 4));
  }

  [[nodiscard]] Directory child(Tag tag) const {
    Directory child = *this;
    child.start_ = value(tag).value_or(tiff_.size());
    return child;
  }

 private:
  [[nodiscard]] std::size_t at(std::size_t offset, std::size_t size) const {
    return number_at(tiff_, offset, size, order_);
  }

  ByteView tiff_;
  ByteOrder order_;
  std::size_t start_;
};

Orientation orientation_of(std::size_t value) {
  return {.swaps_sides = value >= 5 && value <= 8,
          .mirrors_across = value == 2 || value == 3 || value == 6 || value == 7,
          .mirrors_down = value == 3 || value == 4 || value == 7 || value == 8};
}

std::optional<Size> dots_per_inch(const Directory& tags) {
  constexpr std::size_t inch = 2;
  constexpr std::size_t centimetre = 3;
  const std::size_t unit = tags.value(Tag::resolution_unit).value_or(inch);
  const double factor = unit == inch ? 1 : 2.54;
  const Size dots{tags.rational(Tag::x_resolution) * factor, tags.rational(Tag::y_resolution) * factor};
  if ((unit != inch && unit != centimetre) || dots.width <= 0 || dots.height <= 0) return std::nullopt;
  return dots;
}

}  // namespace

Exif read_exif(ByteView tiff) {
  const Directory tags(tiff);
  // Scanners name their make and model too, but have no lens to report.
  const Directory shot = tags.child(Tag::exif_directory);
  return {orientation_of(tags.value(Tag::orientation).value_or(1)), dots_per_inch(tags),
          shot.value(Tag::exposure_time) || shot.value(Tag::focal_length)};
}

}  // namespace hrss::picture
