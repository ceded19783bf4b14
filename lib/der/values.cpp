#include "der/values.hpp"

#include <openssl/asn1.h>
#include <openssl/err.h>
#include <openssl/objects.h>

#include <algorithm>

#include "base/handle.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "der/element.hpp"
#include "messages/deviations.hpp"

namespace hrss::der {
namespace {

using Object = Handle<ASN1_OBJECT, ASN1_OBJECT_free>;

/// Arcs beyond 64 bits, such as the UUIDs under 2.25, need OpenSSL's big numbers.
std::optional<std::string> decode_large_oid(ByteView content) {
  Bytes octets = to_bytes(content);
  const Object object(ASN1_OBJECT_create(NID_undef, octets.data(), static_cast<int>(octets.size()), nullptr, nullptr));
  std::string dotted(content.size() * 4 + 4, '\0');
  const int size = object ? OBJ_obj2txt(dotted.data(), static_cast<int>(dotted.size()), object.get(), 1) : 0;
  if (size <= 0) return std::nullopt;
  dotted.resize(static_cast<std::size_t>(size));
  return dotted;
}

/// X.680 41.4.
bool fits_alphabet(Tag tag, std::string_view bytes) {
  const auto all = [&](auto allowed) { return std::all_of(bytes.begin(), bytes.end(), allowed); };
  switch (tag) {
    case Tag::utf8_string:
      return is_utf8(bytes);
    case Tag::printable_string:
      return all([](char c) {
        return is_alphanumeric(c) || std::string_view(" '()+,-./:=?").find(c) != std::string_view::npos;
      });
    case Tag::ia5_string:
    case Tag::visible_string:
    case Tag::numeric_string:
      return all([](char c) { return static_cast<unsigned char>(c) < 0x80; });
    default:
      return true;
  }
}

/// RFC 5280 4.1.2.5.1.
std::string with_century(std::string_view text) {
  return (text.substr(0, 2) >= "50" ? "19" : "20") + std::string(text);
}

}  // namespace

std::optional<std::int64_t> decode_integer(ByteView content) {
  while (!content.empty() && !is_minimal_integer(content)) content = content.subspan(1);
  if (content.empty() || content.size() > sizeof(std::int64_t)) return std::nullopt;
  std::uint64_t value = (content[0] & 0x80) != 0 ? ~std::uint64_t{0} : 0;
  for (const std::uint8_t byte : content) value = value << 8 | byte;
  return static_cast<std::int64_t>(value);
}

bool is_minimal_integer(ByteView content) {
  return content.size() < 2 || !((content[0] == 0 && content[1] < 0x80) || (content[0] == 0xff && content[1] >= 0x80));
}

std::optional<std::string> decode_oid(ByteView content) {
  constexpr std::size_t longest = 128;
  if (content.empty() || content.size() > longest || content.back() >= 0x80) return std::nullopt;
  std::string dotted;
  std::uint64_t arc = 0;
  for (const std::uint8_t byte : content) {
    if (arc == 0 && byte == 0x80) return std::nullopt;
    if (arc >> 57 != 0) return decode_large_oid(content);
    arc = arc << 7 | (byte & 0x7fU);
    if (byte >= 0x80) continue;
    if (dotted.empty()) {
      const std::uint64_t first = std::min<std::uint64_t>(arc / 40, 2);
      dotted = std::to_string(first);
      arc -= first * 40;
    }
    dotted += '.';
    dotted += std::to_string(arc);
    arc = 0;
  }
  return dotted;
}

std::string oid_at(ByteView bytes, std::initializer_list<int> positions) {
  const auto element = peek(bytes, positions);
  return element && element->tag == Tag::oid ? decode_oid(element->content).value_or("") : "";
}

std::optional<Bytes> encode_oid(std::string_view dotted) {
  const Object object(OBJ_txt2obj(std::string(dotted).c_str(), 1));
  if (!object) {
    ERR_clear_error();
    return std::nullopt;
  }
  Bytes content = to_bytes({OBJ_get0_data(object.get()), OBJ_length(object.get())});
  // OpenSSL also takes spaces and empty arcs, and would write another identifier than the one meant.
  return decode_oid(content) == dotted ? std::optional(content) : std::nullopt;
}

Decoded<std::string> decode_string(Tag tag, ByteView content) {
  const std::string_view bytes = as_text(content);
  std::optional<std::string> wide;
  const bool is_wide = tag == Tag::bmp_string || tag == Tag::universal_string;
  if (is_wide) wide = to_utf8(bytes, tag == Tag::bmp_string ? "UTF-16BE" : "UTF-32BE");
  Decoded<std::string> text{wide ? *wide : to_utf8_leniently(bytes), std::nullopt};
  if (is_wide ? !wide : !fits_alphabet(tag, bytes)) text.deviation = code::string_alphabet;
  if (text.value.find('\0') != std::string::npos) text.deviation = code::string_with_nul;
  while (text.value.ends_with('\0')) text.value.pop_back();
  return text;
}

std::optional<Decoded<Time>> decode_time(Tag tag, ByteView content) {
  const std::string_view text = as_text(content);
  const std::size_t digits = std::min(text.find_first_not_of("0123456789"), text.size());
  // Twelve digits in a GeneralizedTime are a misplaced UTCTime: vendors drop the century, never the seconds.
  const bool short_year = digits == 12 || (digits == 10 && tag == Tag::utc_time);
  const auto parsed = parse_time(short_year ? with_century(text) : std::string(text));
  if (!parsed || !parsed->has_time_of_day) return std::nullopt;
  Decoded<Time> time{parsed->time, std::nullopt};
  if (!parsed->has_zone) {
    time.deviation = code::time_without_zone;
  } else if (digits != (tag == Tag::utc_time ? 12 : 14) || text.back() != 'Z') {
    time.deviation = short_year && tag != Tag::utc_time ? code::time_short_year : code::time_form;
  } else if (text.size() != digits + 1) {
    time.deviation = code::time_fraction;
  }
  return time;
}

ByteView unwrap_string(ByteView value) {
  const auto element = first_element(value);
  const bool wrapped = is_one_element(value) && (element->tag == Tag::octet_string || is_string(element->tag));
  return wrapped ? element->content : value;
}

}  // namespace hrss::der
