#include "placement/plain_form.hpp"

#include <iterator>
#include <string_view>
#include <unordered_map>

#include "base/unicode.hpp"

namespace hrss::placement {
namespace {

using Forms = std::unordered_map<char32_t, std::u32string_view>;

Forms read_forms() {
  // NOLINTNEXTLINE(modernize-avoid-c-arrays): cmake/unicode-forms.cmake decides the size.
  static constexpr char32_t rows[] = {
#include "forms.inc"
  };
  Forms forms;
  for (std::u32string_view rest(std::data(rows), std::size(rows)); !rest.empty();) {
    const std::size_t end = rest.find(U'\0');
    forms.emplace(rest.front(), rest.substr(1, end - 1));
    rest.remove_prefix(end + 1);
  }
  return forms;
}

/// Other spaces decompose to the ASCII one.
bool is_blank(char32_t c) {
  const bool has_no_width = c == 0xad || (c >= 0x200b && c <= 0x200f) || c == 0x2060 || c == 0xfeff;
  const bool selects_variant = (c >= 0xfe00 && c <= 0xfe0f) || (c >= 0xe0100 && c <= 0xe01ef);
  return c <= ' ' || has_no_width || selects_variant;
}

}  // namespace

std::u32string plain_form(char32_t character) {
  static const Forms forms = read_forms();
  if (is_blank(character)) return {};
  const auto found = forms.find(character);
  if (found == forms.end()) return {character};
  std::u32string plain;
  for (const char32_t part : found->second) plain += plain_form(part);
  return plain;
}

std::u32string plain_form(const std::string& text) {
  std::u32string plain;
  for (const char32_t character : to_code_points(text)) plain += plain_form(character);
  return plain;
}

}  // namespace hrss::placement
