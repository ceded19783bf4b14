// The proportions are those that seal cutters commonly use, in millimetres at each shape's usual size.
#include "picture/draw.hpp"

#include <algorithm>
#include <cmath>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/artwork.hpp"
#include "messages/pictures.hpp"
#include "picture/inscription.hpp"
#include "picture/lettering.hpp"

namespace hrss::picture {
namespace {

constexpr std::string_view invoice_purpose = "发票专用章";

Size usual_size(std::int64_t type) {
  if (type == seal_type::invoice) return {40, 30};
  return type == seal_type::personal ? Size{20, 20} : Size{42, 42};
}

FontFile font_for(const Design& design, const Inscription& words) {
  if (design.font) return {*design.font};
  if (auto found = find_system_font(to_code_points(words.holder + words.purpose + words.number))) return *found;
  throw CannotRun(code::font_missing);
}

class Engraver {
 public:
  Engraver(Font& font, Size usual, Size size)
      : size_(size),
        scale_(std::min(size.width / usual.width, size.height / usual.height)),
        impression_(blank_impression(size)),
        lettering_(font, impression_) {}

  void cut_round(const Inscription& words, const std::string& lower_code) {
    draw_rim(impression_, pixels(1.2));
    draw_star(impression_, pixels(7));
    lettering_.write(words.holder, arc(1.9, {5.6, 7}, words.purpose.empty() ? 132 : 116));
    const bool is_crowded = !words.number.empty() || !lower_code.empty();
    lettering_.write(words.purpose, is_crowded ? line(9.4, 19, {3.5, 4.6}) : line(11.4, 22, {3.7, 5.2}));
    lettering_.write(words.number, line(words.purpose.empty() ? 11 : 13.9, 12, {3, 3}));
    Arc lower = arc(1.7, {3.2, 2.8}, 42);
    lower.is_lower = true;
    lettering_.write(lower_code, lower);
  }

  void cut_invoice(const Inscription& words, const std::string& credit_code) {
    draw_rim(impression_, pixels(1));
    lettering_.write(words.holder, arc(1.5, {3.8, 4.5}, 100));
    lettering_.write(credit_code, line(0.5, 25.5, {3, 4.8}));
    lettering_.write(std::string(invoice_purpose), line(7.4, 18, {3.2, 4.9}));
    lettering_.write(words.number, line(11.7, 10, {2.4, 2.4}));
  }

  void cut_personal(const std::string& name) {
    const double half_width = static_cast<double>(impression_.width()) / 2 - pixels(0.9);
    const double half_height = static_cast<double>(impression_.height()) / 2 - pixels(0.9);
    impression_.fill([&](double x, double y) { return std::abs(x) > half_width || std::abs(y) > half_height; });
    const Size field{size_.width - 3.2 * scale_, size_.height - 3.2 * scale_};
    if (is_printable_ascii(name)) {
      write_word_by_word(name, field);
    } else {
      lettering_.write_columns(name, field);
    }
  }

  [[nodiscard]] Bytes to_png() const { return impression_.to_png(); }

 private:
  /// Latin letters cannot be read in columns.
  void write_word_by_word(const std::string& name, Size field) {
    const auto rows = words(name);
    const double height = field.height / static_cast<double>(rows.size());
    double y = (height - field.height) / 2;
    for (const std::string_view row : rows) {
      lettering_.write(std::string(row), Line{y, field.width, {height, height}});
      y += height;
    }
  }

  [[nodiscard]] double pixels(double length) const { return length * scale_ * registered_pixels_per_millimetre; }
  [[nodiscard]] Size scaled(Size em) const { return {em.width * scale_, em.height * scale_}; }
  [[nodiscard]] Arc arc(double inset, Size em, double reach) const {
    return {size_, inset * scale_, scaled(em), reach};
  }
  [[nodiscard]] Line line(double y, double longest, Size em) const {
    return {y * scale_, longest * scale_, scaled(em)};
  }

  Size size_;
  double scale_;
  Impression impression_;
  Lettering lettering_;
};

/// In the ends of a flatter ellipse, the characters would run into each other.
void require_room_for_arc(Size size) {
  if (std::max(size.width, size.height) > 2 * std::min(size.width, size.height))
    throw Refusal(code::drawn_shape_too_flat);
}

}  // namespace

Bytes draw_seal(const Design& design) {
  const Inscription words = inscription_of(design.name, design.type);
  if (!design.code.empty() && (design.type == seal_type::personal || design.type == seal_type::invoice))
    throw Refusal(code::drawn_code_needs_round_seal);
  const Size usual = usual_size(design.type);
  const Size size = resized(usual, design.width_mm, design.height_mm);
  Font font(font_for(design, words));
  Engraver engraver(font, usual, size);
  if (design.type != seal_type::personal) require_room_for_arc(size);
  if (design.type == seal_type::personal) {
    engraver.cut_personal(words.holder);
  } else if (design.type == seal_type::invoice) {
    engraver.cut_invoice(words, design.credit_code);
  } else {
    engraver.cut_round(words, design.code);
  }
  return engraver.to_png();
}

bool has_system_font() { return find_system_font(U"").has_value(); }

}  // namespace hrss::picture
