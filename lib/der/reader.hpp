#pragma once

#include <functional>
#include <string>

#include "base/bytes.hpp"
#include "base/limits.hpp"
#include "base/message.hpp"
#include "der/notes.hpp"

namespace hrss::der {

struct BitString {
  Blob bytes;
  int unused_bits = 0;
};

/// A bounds-checked cursor over ASN.1. It reads the BER forms that vendors write and notes each as a deviation;
/// damage throws Malformed, naming the field and its offset. Field names must outlive the notes: use literals.
class Reader {
 public:
  using Body = std::function<void(Reader&)>;

  Reader(Blob input, Notes& notes);

  [[nodiscard]] bool at_end() const { return rest_.empty(); }
  [[nodiscard]] bool next_is(Tag tag) const;
  [[nodiscard]] bool next_is_time() const { return next_is(Tag::utc_time) || next_is(Tag::generalized_time); }
  /// The unread bytes, to peek at.
  [[nodiscard]] ByteView rest() const { return rest_; }
  /// The element that was read last.
  [[nodiscard]] const Element& last() const { return last_; }
  [[nodiscard]] Blob last_bytes() const { return source_.share(last_.whole); }
  [[nodiscard]] bool records_fields() const { return notes_->records_fields; }

  /// Reads a constructed value through `body`, which must use up its content. Returns its original bytes.
  template <class Read>
  Blob nested(Tag tag, std::string_view name, const Read& body) {
    Reader inner = enter(tag, name);
    body(inner);
    return leave(inner);
  }

  template <class Read>
  Blob sequence(std::string_view name, const Read& body) {
    return nested(Tag::sequence, name, body);
  }

  /// SEQUENCE OF or SET OF, of a bounded length: `member` reads one.
  template <class Read>
  Blob list(Tag tag, std::string_view name, const Read& member) {
    return nested(tag, name, [&](Reader& members) {
      for (std::size_t count = 0; !members.at_end(); ++count) {
        if (count == limits::list_members) members.fail_as_too_long();
        member(members);
      }
    });
  }

  bool boolean(std::string_view name, Tag tag = Tag::boolean);
  /// BOOLEAN DEFAULT FALSE.
  bool flag(std::string_view name, Tag tag = Tag::boolean);
  std::int64_t integer(std::string_view name, Tag tag = Tag::integer);
  /// The content octets, for serial numbers.
  Blob large_integer(std::string_view name, Tag tag = Tag::integer);
  std::string oid(std::string_view name);
  /// Any string type is read; another than `expected` is a deviation.
  std::string text(std::string_view name, Tag expected);
  /// UTCTime or GeneralizedTime; another than `expected`, if given, is a deviation.
  Time time(std::string_view name, std::optional<Tag> expected = std::nullopt);
  /// A GeneralizedTime that may have a fraction (RFC 3161 2.4.2).
  Time precise_time(std::string_view name);
  Blob octets(std::string_view name, Tag tag = Tag::octet_string);
  BitString bits(std::string_view name, Tag tag = Tag::bit_string);
  /// A BIT STRING that holds whole octets, taken as they stand even if the writer counted unused bits.
  Blob octets_in_bits(std::string_view name, Tag tag = Tag::bit_string);
  /// Any value, checked against DER without a schema. Returns its original bytes.
  Blob any(std::string_view name = {});

  /// Reads `content`, which came from the last element, as ASN.1 of its own.
  void inside(const Blob& content, const Body& body);
  /// The same, where damage is the caller's to judge: it is returned, and leaves no notes.
  std::optional<Message> try_inside(const Blob& content, const Body& body);
  /// After the outermost value: padding is a deviation, anything else is damage.
  void finish_with_padding();

  /// These three speak of the last element.
  void explain(std::string meaning);
  void deviate(Code code, Facts facts = {});
  [[noreturn]] void fail(Code code, Facts facts = {}) const;

 private:
  template <class Value>
  friend class ParsedValues;

  Reader(Reader& parent, Blob source, ByteView content);

  const Element& take(std::string_view name);
  const Element& take(std::string_view name, Tag tag);
  void record();
  [[noreturn]] void fail_as_cut() const;
  [[noreturn]] void fail_as_too_long() const;
  [[noreturn]] void fail_as_unexpected(const std::string& expected) const;
  Reader enter(Tag tag, std::string_view name);
  Blob leave(Reader& inner);
  void require_end();
  Blob joined_segments();
  void check_primitive();
  void look_inside_string();
  std::string last_text();
  Time last_time(bool fraction_allowed);
  [[nodiscard]] std::size_t offset_of(const std::uint8_t* byte) const;
  [[nodiscard]] std::string path() const;
  [[nodiscard]] Message located(Code code, Facts facts) const;

  Notes* notes_;
  const Reader* parent_ = nullptr;
  /// Where fields are recorded; null when they are not.
  Field* container_ = nullptr;
  Blob source_;
  /// Where `source_` starts in the outermost input.
  std::size_t source_offset_ = 0;
  ByteView rest_;
  int depth_ = 0;
  Element last_;
  std::string_view last_name_;
  std::size_t last_offset_ = 0;
};

/// Reads a whole input with `read`, which takes a Reader.
template <class Read>
auto parse(const Blob& input, Notes& notes, const Read& read) {
  Reader reader(input, notes);
  auto value = read(reader);
  reader.finish_with_padding();
  return value;
}

template <class Read>
auto parse(const Blob& input, const Read& read) {
  Notes ignored;
  return parse(input, ignored, read);
}

}  // namespace hrss::der
