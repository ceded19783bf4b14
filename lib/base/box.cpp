#include "base/box.hpp"

#include <array>
#include <charconv>

#include "base/text.hpp"

namespace hrss {

bool Box::contains(const Box& inner) const {
  constexpr double slack = 0.0001;
  return inner.x >= x - slack && inner.y >= y - slack && inner.x + inner.width <= x + width + slack &&
         inner.y + inner.height <= y + height + slack;
}

std::string format_length(double length) {
  std::array<char, 320> digits{};
  std::string text(
      digits.data(),
      std::to_chars(digits.data(), digits.data() + digits.size(), length, std::chars_format::fixed, 4).ptr);
  while (text.ends_with('0')) text.pop_back();
  if (text.ends_with('.')) text.pop_back();
  return text == "-0" ? "0" : text;
}

std::string format_box(const Box& box) {
  return join({format_length(box.x), format_length(box.y), format_length(box.width), format_length(box.height)}, " ");
}

std::optional<std::vector<double>> parse_numbers(std::string_view text) {
  std::vector<double> numbers;
  for (const std::string_view word : words(text)) {
    const auto number = parse_decimal(word);
    if (!number) return std::nullopt;
    numbers.push_back(*number);
  }
  return numbers;
}

std::optional<Box> parse_box(std::string_view text) {
  const auto numbers = parse_numbers(text);
  if (!numbers || numbers->size() != 4) return std::nullopt;
  return Box{(*numbers)[0], (*numbers)[1], (*numbers)[2], (*numbers)[3]};
}

}  // namespace hrss
