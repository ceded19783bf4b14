#include "base/bytes.hpp"

#include <openssl/evp.h>

#include <algorithm>
#include <array>
#include <climits>

#include "base/text.hpp"

namespace hrss {
namespace {

constexpr std::uint16_t no_digit = 0x100;
constexpr auto digit_values = [] {
  std::array<std::uint16_t, 256> values{};
  values.fill(no_digit);
  for (const std::string_view digits : {"0123456789abcdef", "0123456789ABCDEF"}) {
    for (std::uint16_t value = 0; value < 16; ++value) values.at(static_cast<std::size_t>(digits[value])) = value;
  }
  return values;
}();

}  // namespace

ByteView as_bytes(std::string_view text) { return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()}; }

std::string_view as_text(ByteView bytes) { return {reinterpret_cast<const char*>(bytes.data()), bytes.size()}; }

Bytes to_bytes(ByteView bytes) { return {bytes.begin(), bytes.end()}; }

void append(Bytes& to, ByteView more) { to.insert(to.end(), more.begin(), more.end()); }

bool equal(ByteView left, ByteView right) { return as_text(left) == as_text(right); }

ByteView without_leading_zeros(ByteView number) {
  while (!number.empty() && number[0] == 0) number = number.subspan(1);
  return number;
}

std::string to_hex(ByteView bytes) {
  constexpr std::string_view digits = "0123456789abcdef";
  std::string hex;
  hex.reserve(bytes.size() * 2);
  for (const std::uint8_t byte : bytes) {
    hex += digits[byte >> 4];
    hex += digits[byte & 0x0f];
  }
  return hex;
}

std::optional<Bytes> from_hex(std::string_view digits) {
  if (digits.size() % 2 != 0) return std::nullopt;
  Bytes bytes(digits.size() / 2);
  const std::uint8_t* pair = as_bytes(digits).data();
  for (std::uint8_t& byte : bytes) {
    const unsigned value = digit_values[pair[0]] * 16U + digit_values[pair[1]];
    if (value >= no_digit) return std::nullopt;
    byte = static_cast<std::uint8_t>(value);
    pair += 2;
  }
  return bytes;
}

std::string to_base64(ByteView bytes) {
  Bytes text((bytes.size() + 2) / 3 * 4 + 1);
  text.resize(static_cast<std::size_t>(EVP_EncodeBlock(text.data(), bytes.data(), static_cast<int>(bytes.size()))));
  return std::string(as_text(text));
}

std::optional<Bytes> from_base64(std::string_view text) {
  std::string digits = without(text, white_space);
  while (digits.ends_with('=')) digits.pop_back();
  const auto is_digit = [](char c) { return is_alphanumeric(c) || c == '+' || c == '/'; };
  if (digits.size() % 4 == 1 || digits.size() > INT_MAX - 3 || !std::all_of(digits.begin(), digits.end(), is_digit)) {
    return std::nullopt;
  }
  const std::size_t size = digits.size() * 3 / 4;
  digits.append((4 - digits.size() % 4) % 4, '=');
  Bytes bytes(size + 3);
  if (EVP_DecodeBlock(bytes.data(), as_bytes(digits).data(), static_cast<int>(digits.size())) < 0) return std::nullopt;
  bytes.resize(size);
  return bytes;
}

}  // namespace hrss
