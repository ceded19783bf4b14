// The Reader's typed values.
#include "der/reader.hpp"
#include "der/values.hpp"
#include "messages/asn1.hpp"
#include "messages/deviations.hpp"

namespace hrss::der {

bool Reader::boolean(std::string_view name, Tag tag) {
  const ByteView content = take(name, tag).content;
  if (content.size() != 1) fail(code::bad_value, {{"type", tag_name(Tag::boolean)}});
  if (content[0] != 0 && content[0] != 0xff) deviate(code::boolean_form);
  return content[0] != 0;
}

bool Reader::flag(std::string_view name, Tag tag) {
  if (!next_is(tag)) return false;
  const bool value = boolean(name, tag);
  if (!value) deviate(code::explicit_default);
  return value;
}

Blob Reader::large_integer(std::string_view name, Tag tag) {
  const ByteView content = take(name, tag).content;
  if (content.empty()) fail(code::bad_value, {{"type", tag_name(Tag::integer)}});
  if (!is_minimal_integer(content)) deviate(code::padded_integer);
  return source_.share(content);
}

std::int64_t Reader::integer(std::string_view name, Tag tag) {
  const auto value = decode_integer(large_integer(name, tag));
  if (!value) fail(code::integer_too_large);
  return *value;
}

std::string Reader::oid(std::string_view name) {
  auto dotted = decode_oid(take(name, Tag::oid).content);
  if (!dotted) fail(code::bad_value, {{"type", tag_name(Tag::oid)}});
  return std::move(*dotted);
}

std::string Reader::last_text() {
  auto text = decode_string(last_.tag, last_.content);
  if (text.deviation) deviate(*text.deviation, {{"type", tag_name(last_.tag)}});
  return std::move(text.value);
}

std::string Reader::text(std::string_view name, Tag expected) {
  if (!is_string(take(name).tag)) fail_as_unexpected(tag_name(expected));
  if (last_.tag != expected)
    deviate(code::other_type, {{"expected", tag_name(expected)}, {"actual", tag_name(last_.tag)}});
  return last_text();
}

Time Reader::last_time(bool fraction_allowed) {
  if (!is_time(last_.tag)) fail_as_unexpected(tag_name(Tag::generalized_time));
  const auto time = decode_time(last_.tag, last_.content);
  if (!time) fail(code::bad_value, {{"type", tag_name(last_.tag)}});
  if (time->deviation && !(fraction_allowed && time->deviation == code::time_fraction)) {
    deviate(*time->deviation, {{"text", as_text(last_.content)}, {"time", time->value}});
  }
  return time->value;
}

Time Reader::time(std::string_view name, std::optional<Tag> expected) {
  take(name);
  const Time value = last_time(false);
  if (expected && last_.tag != *expected) {
    deviate(code::other_type, {{"expected", tag_name(*expected)}, {"actual", tag_name(last_.tag)}});
  }
  return value;
}

Time Reader::precise_time(std::string_view name) {
  take(name);
  return last_time(true);
}

BitString Reader::bits(std::string_view name, Tag tag) {
  const ByteView content = take(name, tag).content;
  if (content.empty() || content[0] > 7) fail(code::bad_value, {{"type", tag_name(Tag::bit_string)}});
  return {source_.share(content.subspan(1)), content[0]};
}

Blob Reader::octets_in_bits(std::string_view name, Tag tag) {
  const BitString value = bits(name, tag);
  if (value.unused_bits != 0) deviate(code::unused_bits, {{"count", value.unused_bits}});
  return value.bytes;
}

/// Without a schema nothing depends on the value, so even an unreadable one is only a deviation.
void Reader::check_primitive() {
  const Tag tag = last_.tag;
  const ByteView content = last_.content;
  bool readable = true;
  if (tag == Tag::boolean) {
    readable = content.size() == 1;
    if (readable && content[0] != 0 && content[0] != 0xff) deviate(code::boolean_form);
  } else if (tag == Tag::integer || tag == Tag::enumerated) {
    readable = !content.empty();
    if (!is_minimal_integer(content)) deviate(code::padded_integer);
  } else if (tag == Tag::null) {
    readable = content.empty();
  } else if (tag == Tag::oid) {
    readable = decode_oid(content).has_value();
  } else if (is_string(tag)) {
    last_text();
  } else if (is_time(tag)) {
    readable = decode_time(tag, content).has_value();
    if (readable) last_time(true);
  } else if (records_fields()) {
    look_inside_string();
  }
  if (!readable) deviate(code::bad_value, {{"type", tag_name(tag)}});
}

/// OCTET and BIT STRINGs often carry ASN.1. Only a SEQUENCE that fills one is taken for that, not for chance bytes.
void Reader::look_inside_string() {
  ByteView content = last_.content;
  if (last_.tag == Tag::bit_string && !content.empty() && content[0] == 0) {
    content = content.subspan(1);
  } else if (last_.tag != Tag::octet_string) {
    return;
  }
  if (is_one_element(content) && has_tag_at(content, {}, Tag::sequence)) {
    try_inside(source_.share(content), [](Reader& inner) { inner.any(); });
  }
}

}  // namespace hrss::der
