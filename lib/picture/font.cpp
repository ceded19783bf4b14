#include "picture/font.hpp"

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_OUTLINE_H

#include <cmath>
#include <iomanip>
#include <sstream>

#include "base/error.hpp"
#include "base/handle.hpp"
#include "base/shared_library.hpp"
#include "base/unicode.hpp"
#include "messages/pictures.hpp"

namespace hrss::picture {
namespace {

/// Loaded on first use, as fontconfig is: only drawing needs them, and every other run would wait for five libraries.
struct FreeType {
  SharedLibrary library{"libfreetype.so.6"};
  decltype(&FT_Done_Face) done_face = HRSS_FUNCTION_OF(library, FT_Done_Face);
  decltype(&FT_Done_FreeType) done_freetype = HRSS_FUNCTION_OF(library, FT_Done_FreeType);
  decltype(&FT_Get_Char_Index) get_char_index = HRSS_FUNCTION_OF(library, FT_Get_Char_Index);
  decltype(&FT_Init_FreeType) init_freetype = HRSS_FUNCTION_OF(library, FT_Init_FreeType);
  decltype(&FT_Load_Glyph) load_glyph = HRSS_FUNCTION_OF(library, FT_Load_Glyph);
  decltype(&FT_New_Face) new_face = HRSS_FUNCTION_OF(library, FT_New_Face);
  decltype(&FT_Outline_EmboldenXY) outline_embolden_xy = HRSS_FUNCTION_OF(library, FT_Outline_EmboldenXY);
  decltype(&FT_Outline_Render) outline_render = HRSS_FUNCTION_OF(library, FT_Outline_Render);
  decltype(&FT_Outline_Transform) outline_transform = HRSS_FUNCTION_OF(library, FT_Outline_Transform);
  decltype(&FT_Outline_Translate) outline_translate = HRSS_FUNCTION_OF(library, FT_Outline_Translate);
};

const FreeType& freetype() {
  static const FreeType loaded;
  return loaded;
}

void close_library(FT_Library library) { freetype().done_freetype(library); }
void close_face(FT_Face face) { freetype().done_face(face); }

/// FreeType counts 64 steps to a pixel.
constexpr double steps_per_millimetre = 64 * registered_pixels_per_millimetre;

FT_Pos steps(double millimetres) { return std::lround(millimetres * steps_per_millimetre); }

void transform(FT_Outline& outline, double xx, double xy, double yx, double yy) {
  const auto fixed = [](double factor) { return std::lround(factor * 0x10000); };
  const FT_Matrix matrix{fixed(xx), fixed(xy), fixed(yx), fixed(yy)};
  freetype().outline_transform(&outline, &matrix);
}

CannotRun missing_glyph(const std::string& path, char32_t character) {
  std::string big_endian;
  for (int shift = 24; shift >= 0; shift -= 8) big_endian += static_cast<char>(character >> shift);
  std::ostringstream number;
  number.imbue(std::locale::classic());
  number << "U+" << std::hex << std::uppercase << std::setfill('0') << std::setw(4) << std::uint32_t{character};
  return CannotRun(
      code::glyph_missing,
      {{"font", path}, {"character", to_utf8(big_endian, "UTF-32BE").value_or("?")}, {"code_point", number.str()}});
}

/// FreeType's rows run upwards, and ours downwards.
void ink_spans(int y, int count, const FT_Span* spans, void* target) {
  Impression& impression = *static_cast<Impression*>(target);
  for (const FT_Span& span : std::span(spans, static_cast<std::size_t>(count))) {
    for (std::size_t i = 0; span.coverage >= 128 && i < span.len; ++i) {
      impression.set_ink(static_cast<std::size_t>(span.x) + i, impression.height() - 1 - static_cast<std::size_t>(y));
    }
  }
}

}  // namespace

struct Font::Face {
  void check(bool succeeded) const {
    if (!succeeded) throw CannotRun(code::font_unreadable, {{"path", path}});
  }

  /// In the font's own units, until the next call.
  FT_GlyphSlot load(char32_t character) {
    const FT_UInt index = freetype().get_char_index(face.get(), character);
    if (index == 0) throw missing_glyph(path, character);
    check(freetype().load_glyph(face.get(), index, FT_LOAD_NO_SCALE) == 0 &&
          face->glyph->format == FT_GLYPH_FORMAT_OUTLINE);
    return face->glyph;
  }

  /// The height of a character's middle above the baseline. Fonts differ in it, and their metrics do not tell.
  double find_middle() {
    if (freetype().get_char_index(face.get(), U'国') == 0) return 0.35 * face->units_per_EM;
    const FT_Glyph_Metrics& metrics = load(U'国')->metrics;
    return static_cast<double>(metrics.horiBearingY) - static_cast<double>(metrics.height) / 2;
  }

  void render(FT_Outline& outline, Impression& impression) const {
    FT_Raster_Params parameters{};
    parameters.flags = FT_RASTER_FLAG_AA | FT_RASTER_FLAG_DIRECT | FT_RASTER_FLAG_CLIP;
    parameters.gray_spans = ink_spans;
    parameters.user = &impression;
    parameters.clip_box = {0, 0, static_cast<FT_Pos>(impression.width()), static_cast<FT_Pos>(impression.height())};
    check(freetype().outline_render(library.get(), &outline, &parameters) == 0);
  }

  std::string path;
  Handle<FT_LibraryRec_, close_library> library;
  Handle<FT_FaceRec, close_face> face;
  double middle = 0;
};

Font::Font(const FontFile& file) : face_(std::make_unique<Face>()) {
  face_->path = file.path;
  FT_Library library = nullptr;
  if (freetype().init_freetype(&library) != 0) throw std::bad_alloc();
  face_->library.reset(library);
  FT_Face face = nullptr;
  face_->check(freetype().new_face(library, file.path.c_str(), file.index, &face) == 0);
  face_->face.reset(face);
  face_->check(FT_IS_SCALABLE(face) && face->units_per_EM != 0);
  face_->middle = face_->find_middle();
}

Font::~Font() = default;

double Font::width_of(std::u32string_view text) {
  double units = 0;
  for (const char32_t character : text) units += static_cast<double>(face_->load(character)->metrics.horiAdvance);
  return units / face_->face->units_per_EM;
}

void Font::draw(const Letter& letter, Impression& impression) {
  FT_GlyphSlot glyph = face_->load(letter.character);
  FT_Outline& outline = glyph->outline;
  if (outline.n_points == 0) return;
  const double scale = steps_per_millimetre / face_->face->units_per_EM;
  freetype().outline_translate(&outline, -glyph->metrics.horiAdvance / 2, -std::lround(face_->middle));
  transform(outline, letter.em.width * scale, 0, 0, letter.em.height * scale);
  // The hairlines of a text font would not survive being cut and inked.
  const double gain = (face_->face->style_flags & FT_STYLE_FLAG_BOLD) != 0 ? 0.01 : 0.034;
  const FT_Pos wider = steps(letter.em.width * gain);
  const FT_Pos taller = steps(letter.em.height * gain * 0.8);
  freetype().outline_embolden_xy(&outline, wider, taller);
  freetype().outline_translate(&outline, -wider / 2, -taller / 2);
  transform(outline, std::cos(letter.angle), std::sin(letter.angle), -std::sin(letter.angle), std::cos(letter.angle));
  freetype().outline_translate(&outline, static_cast<FT_Pos>(impression.width()) * 32 + steps(letter.centre.x),
                               static_cast<FT_Pos>(impression.height()) * 32 - steps(letter.centre.y));
  face_->render(outline, impression);
}

}  // namespace hrss::picture
