#include "picture/system_font.hpp"

#include <fontconfig/fontconfig.h>

#include <algorithm>

#include "base/handle.hpp"

namespace hrss::picture {
namespace {

constexpr const char* wanted_fonts =
    "Noto Serif CJK SC,Source Han Serif SC,SimSun,Songti SC,AR PL UMing CN,AR PL SungtiL GB,serif:lang=zh-cn";

bool covers(const FcPattern* font, std::u32string_view text) {
  FcCharSet* characters = nullptr;
  return FcPatternGetCharSet(font, FC_CHARSET, 0, &characters) == FcResultMatch &&
         std::ranges::all_of(text, [&](char32_t each) { return FcCharSetHasChar(characters, each) == FcTrue; });
}

/// fontconfig always offers some font, so being Chinese has to be tested.
std::optional<FontFile> chinese_outline_file(const FcPattern* font) {
  FcBool has_outlines = FcFalse;
  FcChar8* path = nullptr;
  int index = 0;
  FcPatternGetBool(font, FC_OUTLINE, 0, &has_outlines);
  FcPatternGetString(font, FC_FILE, 0, &path);
  FcPatternGetInteger(font, FC_INDEX, 0, &index);
  if (has_outlines != FcTrue || path == nullptr || !covers(font, U"财务发票专用章")) return std::nullopt;
  return FontFile{reinterpret_cast<const char*>(path), index};
}

}  // namespace

std::optional<FontFile> find_system_font(std::u32string_view text) {
  const Handle<FcConfig, FcConfigDestroy> config(FcInitLoadConfigAndFonts());
  const Handle<FcPattern, FcPatternDestroy> wanted(FcNameParse(reinterpret_cast<const FcChar8*>(wanted_fonts)));
  if (!config || !wanted) return std::nullopt;
  FcConfigSubstitute(config.get(), wanted.get(), FcMatchPattern);
  FcDefaultSubstitute(wanted.get());
  FcResult result = FcResultNoMatch;
  const Handle<FcFontSet, FcFontSetDestroy> fonts(FcFontSort(config.get(), wanted.get(), FcFalse, nullptr, &result));
  std::optional<FontFile> best;
  for (int i = 0; fonts && i < fonts->nfont; ++i) {
    auto file = chinese_outline_file(fonts->fonts[i]);
    if (file && covers(fonts->fonts[i], text)) return file;
    if (!best) best = std::move(file);
  }
  return best;
}

}  // namespace hrss::picture
