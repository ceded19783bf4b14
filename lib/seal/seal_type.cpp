#include "seal/seal_type.hpp"

#include <array>
#include <limits>

#include "base/text.hpp"
#include "base/typed.hpp"

namespace hrss::seal {
namespace {

struct SealType {
  std::int64_t number;
  std::string_view title;
  std::array<std::string_view, 5> other_names;
};

constexpr auto seal_types = std::to_array<SealType>({
    {1, "电子法定名称章", {"official", "legal", "法定名称章", "公章", "电子公章"}},
    {2, "电子财务专用章", {"finance", "financial", "财务专用章", "财务章"}},
    {3, "电子发票专用章", {"invoice", "发票专用章", "发票章"}},
    {4, "电子合同专用章", {"contract", "合同专用章", "合同章"}},
    {5, "电子名章", {"personal", "名章", "个人名章"}},
});

}  // namespace

std::string_view seal_type_title(std::int64_t type) {
  for (const SealType& known : seal_types) {
    if (known.number == type) return known.title;
  }
  return {};
}

std::optional<std::int64_t> parse_seal_type(std::string_view text) {
  const std::string wanted = typed::word(text);
  if (wanted.empty()) return std::nullopt;
  if (const auto number = parse_unsigned(wanted); number && *number <= std::numeric_limits<std::int32_t>::max()) {
    return static_cast<std::int64_t>(*number);
  }
  for (const SealType& known : seal_types) {
    if (known.title == wanted) return known.number;
    for (const std::string_view name : known.other_names) {
      if (name == wanted) return known.number;
    }
  }
  return std::nullopt;
}

}  // namespace hrss::seal
