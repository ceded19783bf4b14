#include "picture/inscription.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "messages/pictures.hpp"

namespace hrss::picture {
namespace {

constexpr std::string_view purpose_ending = "专用章";

/// Where the last `count` characters of UTF-8 text start.
std::size_t start_of_last(std::string_view text, int count) {
  std::size_t at = text.size();
  while (at > 0 && count > 0) {
    if ((static_cast<unsigned char>(text[--at]) & 0xc0) != 0x80) --count;
  }
  return at;
}

/// Chinese has no spaces. The purpose starts after a word that ends organisations' names, or else is the usual two
/// characters.
std::size_t start_of_purpose(std::string_view stem) {
  static constexpr auto endings =
      std::to_array<std::string_view>({"中心", "公司", "局", "厅", "保障部", "委员会", "办公室", "政府", "医院", "法院",
                                       "学院", "大学", "学校", "银行", "务所", " "});
  constexpr int longest_purpose = 8;
  for (int count = 0; count <= longest_purpose; ++count) {
    const std::string_view holder = stem.substr(0, start_of_last(stem, count));
    if (std::ranges::any_of(endings, [&](std::string_view each) { return holder.ends_with(each); }))
      return holder.size();
  }
  return start_of_last(stem, 2);
}

/// By custom, a short name is filled up to four characters.
std::string personal_wording(std::string_view name) {
  std::string wording(name);
  if (is_printable_ascii(name) || name.ends_with("印")) return wording;
  const std::size_t count = to_code_points(name).size();
  if (count == 2) return wording + "之印";
  return count == 3 ? wording + "印" : wording;
}

/// The number in brackets at the end of a name, if there is one and something stands before it.
std::string_view closing_number(std::string_view name) {
  constexpr std::u32string_view numerals = U"0123456789０１２３４５６７８９〇一二三四五六七八九十";
  const std::u32string characters = to_code_points(name);
  if (!characters.ends_with(U'）') && !characters.ends_with(U')')) return {};
  const std::size_t open = characters.find_last_of(U"（(");
  if (open == std::u32string::npos || open == 0) return {};
  const std::size_t count = characters.size() - open;
  if (count < 3 || characters.find_first_not_of(numerals, open + 1) != characters.size() - 1) return {};
  return name.substr(start_of_last(name, static_cast<int>(count)));
}

Inscription holder_and_purpose(std::string_view name, std::int64_t type) {
  if (name.ends_with(purpose_ending)) {
    const std::size_t start = start_of_purpose(name.substr(0, name.size() - purpose_ending.size()));
    return {std::string(trim(name.substr(0, start))), std::string(name.substr(start))};
  }
  if (type == seal_type::finance) return {std::string(name), "财务专用章"};
  return {std::string(name), type == seal_type::contract ? "合同专用章" : ""};
}

}  // namespace

Inscription inscription_of(std::string_view name, std::int64_t type) {
  name = trim(name);
  if (name.empty()) throw Refusal(code::drawn_name_empty);
  if (type == seal_type::personal) return {personal_wording(name), ""};
  const std::string_view number = closing_number(name);
  Inscription words = holder_and_purpose(trim(name.substr(0, name.size() - number.size())), type);
  words.number = number;
  return words;
}

}  // namespace hrss::picture
