#include "picture/system_font.hpp"

#include <fontconfig/fontconfig.h>

#include <algorithm>

#include "base/shared_library.hpp"

namespace hrss::picture {
namespace {

/// Loaded on first use.
struct Fontconfig {
  SharedLibrary library{"libfontconfig.so.1"};
  decltype(&FcCharSetHasChar) char_set_has_char = HRSS_FUNCTION_OF(library, FcCharSetHasChar);
  decltype(&FcConfigDestroy) config_destroy = HRSS_FUNCTION_OF(library, FcConfigDestroy);
  decltype(&FcConfigSubstitute) config_substitute = HRSS_FUNCTION_OF(library, FcConfigSubstitute);
  decltype(&FcDefaultSubstitute) default_substitute = HRSS_FUNCTION_OF(library, FcDefaultSubstitute);
  decltype(&FcFontSetDestroy) font_set_destroy = HRSS_FUNCTION_OF(library, FcFontSetDestroy);
  decltype(&FcFontSort) font_sort = HRSS_FUNCTION_OF(library, FcFontSort);
  decltype(&FcInitLoadConfigAndFonts) init_load_config_and_fonts = HRSS_FUNCTION_OF(library, FcInitLoadConfigAndFonts);
  decltype(&FcNameParse) name_parse = HRSS_FUNCTION_OF(library, FcNameParse);
  decltype(&FcPatternDestroy) pattern_destroy = HRSS_FUNCTION_OF(library, FcPatternDestroy);
  decltype(&FcPatternGetBool) pattern_get_bool = HRSS_FUNCTION_OF(library, FcPatternGetBool);
  decltype(&FcPatternGetCharSet) pattern_get_char_set = HRSS_FUNCTION_OF(library, FcPatternGetCharSet);
  decltype(&FcPatternGetInteger) pattern_get_integer = HRSS_FUNCTION_OF(library, FcPatternGetInteger);
  decltype(&FcPatternGetString) pattern_get_string = HRSS_FUNCTION_OF(library, FcPatternGetString);
};

const Fontconfig& fontconfig() {
  static const Fontconfig loaded;
  return loaded;
}

template <class T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

constexpr const char* wanted_fonts =
    "Noto Serif CJK SC,Source Han Serif SC,SimSun,Songti SC,AR PL UMing CN,AR PL SungtiL GB,serif:lang=zh-cn";

bool covers(const FcPattern* font, std::u32string_view text) {
  FcCharSet* characters = nullptr;
  return fontconfig().pattern_get_char_set(font, FC_CHARSET, 0, &characters) == FcResultMatch &&
         std::ranges::all_of(text,
                             [&](char32_t each) { return fontconfig().char_set_has_char(characters, each) == FcTrue; });
}

/// fontconfig always offers some font, so being Chinese has to be tested.
std::optional<FontFile> chinese_outline_file(const FcPattern* font) {
  FcBool has_outlines = FcFalse;
  FcChar8* path = nullptr;
  int index = 0;
  fontconfig().pattern_get_bool(font, FC_OUTLINE, 0, &has_outlines);
  fontconfig().pattern_get_string(font, FC_FILE, 0, &path);
  fontconfig().pattern_get_integer(font, FC_INDEX, 0, &index);
  if (has_outlines != FcTrue || path == nullptr || !covers(font, U"财务发票专用章")) return std::nullopt;
  return FontFile{reinterpret_cast<const char*>(path), index};
}

}  // namespace

std::optional<FontFile> find_system_font(std::u32string_view text) {
  const Owned<FcConfig> config(fontconfig().init_load_config_and_fonts(), fontconfig().config_destroy);
  const Owned<FcPattern> wanted(fontconfig().name_parse(reinterpret_cast<const FcChar8*>(wanted_fonts)),
                                fontconfig().pattern_destroy);
  if (!config || !wanted) return std::nullopt;
  fontconfig().config_substitute(config.get(), wanted.get(), FcMatchPattern);
  fontconfig().default_substitute(wanted.get());
  FcResult result = FcResultNoMatch;
  const Owned<FcFontSet> fonts(fontconfig().font_sort(config.get(), wanted.get(), FcFalse, nullptr, &result),
                               fontconfig().font_set_destroy);
  std::optional<FontFile> best;
  for (int i = 0; fonts && i < fonts->nfont; ++i) {
    auto file = chinese_outline_file(fonts->fonts[i]);
    if (file && covers(fonts->fonts[i], text)) return file;
    if (!best) best = std::move(file);
  }
  return best;
}

}  // namespace hrss::picture
