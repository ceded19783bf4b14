#include "der/armor.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "base/wrapping.hpp"
#include "der/element.hpp"
#include "messages/files.hpp"
#include "messages/limits.hpp"

namespace hrss::der {
namespace {

constexpr std::string_view pem_begin = "-----BEGIN ";
constexpr std::string_view pem_end = "-----END ";
constexpr std::string_view pem_dashes = "-----";

/// A binary value may well contain PEM text, in a picture for one, and must not be mistaken for it.
bool is_binary_sequence(ByteView bytes) {
  return bytes.size() >= 2 && bytes[0] == 0x30 && ((bytes[1] >= 0x80 && bytes[1] <= 0x88) || is_one_element(bytes));
}

void check_count(std::size_t count) {
  if (count >= limits::list_members) throw Malformed(code::limit_values, {{"limit", limits::list_members}});
}

/// RFC 1421 put header lines such as `Proc-Type: 4,ENCRYPTED` before the base64.
std::string_view without_headers(std::string_view body) {
  const std::size_t last_colon = body.rfind(':');
  if (last_colon == std::string_view::npos) return body;
  const std::size_t line_end = body.find_first_of("\r\n", last_colon);
  return body.substr(0, last_colon).find("Proc-Type") == std::string_view::npos || line_end == std::string_view::npos
             ? body
             : body.substr(line_end);
}

std::vector<Unarmored> pem_blocks(std::string_view text) {
  std::vector<Unarmored> blocks;
  for (std::size_t begin = text.find(pem_begin); begin != std::string_view::npos; begin = text.find(pem_begin)) {
    check_count(blocks.size());
    text.remove_prefix(begin + pem_begin.size());
    const std::size_t label_end = text.find(pem_dashes);
    const std::size_t end = text.find(pem_end);
    std::optional<Bytes> bytes;
    if (end != std::string_view::npos && label_end + pem_dashes.size() <= end) {
      bytes = from_base64(without_headers(text.substr(0, end).substr(label_end + pem_dashes.size())));
    }
    if (!bytes) throw Malformed(code::bad_pem, {{"block", blocks.size() + 1}});
    blocks.push_back({std::string(text.substr(0, label_end)), Blob(std::move(*bytes))});
    text.remove_prefix(end);
  }
  return blocks;
}

std::optional<Bytes> from_bare_text(std::string_view text) {
  std::string digits = without(without(text, white_space), ":");
  if (digits.starts_with("0x")) digits.erase(0, 2);
  if (digits.empty()) return std::nullopt;
  if (auto bytes = from_hex(digits)) return bytes;
  return from_wrapped_text(text);
}

}  // namespace

std::vector<Unarmored> unarmor(const Blob& file) {
  if (is_binary_sequence(file)) return {{{}, file}};
  const std::string text = with_plain_spaces(decode_text_file(as_text(file)));
  if (text.find(pem_begin) != std::string::npos) return pem_blocks(text);
  auto bytes = from_bare_text(text);
  return {{{}, bytes ? Blob(std::move(*bytes)) : file}};
}

std::vector<Blob> split_bundle(const Blob& file) {
  std::vector<Blob> values;
  for (const Unarmored& block : unarmor(file)) {
    ByteView rest = block.bytes;
    for (auto first = first_element(rest); first && first->tag == Tag::sequence; first = first_element(rest)) {
      const ByteView after = rest.subspan(first->whole.size());
      if (!is_binary_sequence(after)) break;
      check_count(values.size());
      values.push_back(block.bytes.share(first->whole));
      rest = after;
    }
    values.push_back(block.bytes.share(rest));
  }
  return values;
}

std::vector<Blob> split_results(const Blob& file) {
  std::vector<Blob> values = split_bundle(file);
  if (values.size() > limits::results_per_file)
    throw Malformed(code::limit_results, {{"limit", limits::results_per_file}});
  return values;
}

std::optional<Blob> from_text_form(const Blob& bytes) {
  try {
    const std::vector<Unarmored> values = unarmor(bytes);
    if (values.size() == 1 && values[0].bytes.data() != bytes.data()) return values[0].bytes;
  } catch (const Malformed&) {
    // The caller's parser names the field that holds the damaged text.
  }
  return std::nullopt;
}

std::string to_pem(std::string_view label, ByteView bytes) {
  constexpr std::size_t line_length = 64;
  const std::string digits = to_base64(bytes);
  const std::string title = std::string(label) + std::string(pem_dashes) + "\n";
  std::string pem = std::string(pem_begin) + title;
  for (std::size_t at = 0; at < digits.size(); at += line_length) pem += digits.substr(at, line_length) + "\n";
  return pem + std::string(pem_end) + title;
}

}  // namespace hrss::der
