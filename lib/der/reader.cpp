// Moving through tags and lengths. The typed values are in reader_values.cpp.
#include "der/reader.hpp"

#include "base/error.hpp"
#include "messages/asn1.hpp"
#include "messages/deviations.hpp"
#include "messages/limits.hpp"

namespace hrss::der {
namespace {

bool lies_within(ByteView part, ByteView whole) {
  const std::less_equal<> not_after;
  return not_after(whole.data(), part.data()) && not_after(part.data() + part.size(), whole.data() + whole.size());
}

}  // namespace

Reader::Reader(Blob input, Notes& notes)
    : notes_(&notes),
      container_(notes.records_fields ? &notes.root : nullptr),
      source_(std::move(input)),
      rest_(source_.view()) {}

Reader::Reader(Reader& parent, Blob source, ByteView content)
    : notes_(parent.notes_),
      parent_(&parent),
      container_(parent.container_ != nullptr ? &parent.container_->children.back() : nullptr),
      source_(std::move(source)),
      // Content that was decoded or joined has no place in the input: count from the start of the field's content.
      source_offset_(lies_within(source_, parent.source_) ? parent.offset_of(source_.data())
                                                          : parent.last_offset_ + parent.last_.header_size),
      rest_(content),
      depth_(parent.depth_ + 1) {
  if (depth_ > limits::asn1_depth) parent.fail(code::limit_asn1_depth, {{"limit", limits::asn1_depth}});
}

bool Reader::next_is(Tag tag) const { return !at_end() && static_cast<Tag>(rest_[0]) == tag; }

std::size_t Reader::offset_of(const std::uint8_t* byte) const {
  return source_offset_ + static_cast<std::size_t>(byte - source_.data());
}

std::string Reader::path() const {
  std::string path = parent_ != nullptr ? parent_->path() : std::string();
  if (!path.empty() && !last_name_.empty()) path += '.';
  return path += last_name_;
}

Message Reader::located(Code code, Facts facts) const {
  const std::string field = path();
  facts.emplace_back("field", field.empty() ? "ASN.1" : field);
  facts.emplace_back("offset", last_offset_);
  return {code, std::move(facts)};
}

void Reader::fail(Code code, Facts facts) const { throw Malformed(located(code, std::move(facts))); }

void Reader::fail_as_too_long() const { fail(code::limit_list_members, {{"limit", limits::list_members}}); }

void Reader::fail_as_cut() const {
  if (last_.indefinite) fail(code::end_of_contents_missing);
  fail(code::truncated, {{"length", last_.length}, {"available", last_.content.size()}});
}

void Reader::fail_as_unexpected(const std::string& expected) const {
  fail(code::unexpected_type, {{"expected", expected}, {"actual", tag_name(last_.tag)}});
}

void Reader::deviate(Code code, Facts facts) {
  ++notes_->deviation_count;
  // What its message takes in a dump, in memory and in time.
  constexpr std::size_t fields_per_deviation = 3;
  const bool reported = notes_->deviations.size() < limits::reported_deviations;
  const bool recorded = container_ != nullptr && !container_->children.empty();
  if (!reported && !recorded) return;
  const Message message = located(code, std::move(facts));
  if (recorded) {
    container_->children.back().deviations.push_back(message);
    notes_->field_count += fields_per_deviation;
  }
  if (reported) notes_->deviations.push_back(message);
}

void Reader::explain(std::string meaning) {
  if (container_ != nullptr) container_->children.back().meaning = std::move(meaning);
}

void Reader::record() {
  if (++notes_->field_count > limits::dumped_fields)
    fail(code::limit_dumped_fields, {{"limit", limits::dumped_fields}});
  container_->children.push_back({.name = last_name_, .offset = last_offset_, .element = last_, .source = source_});
}

const Element& Reader::take(std::string_view name) {
  last_name_ = name;
  last_offset_ = offset_of(rest_.data());
  const auto element = first_element(rest_);
  if (!element) {
    const bool input_ends = parent_ != nullptr && parent_->last_.cut && rest_.size() < 6;
    fail(input_ends ? code::input_ends : (at_end() ? code::field_missing : code::bad_header));
  }
  last_ = *element;
  rest_ = rest_.subspan(last_.whole.size());
  if (container_ != nullptr) record();
  // A constructed value that is cut short is entered all the same: the damage then shows at the field that it hit.
  if (last_.cut && !is_constructed(last_.tag)) fail_as_cut();
  if (last_.indefinite) deviate(code::indefinite_length);
  if (!last_.minimal_header) deviate(code::long_header);
  return last_;
}

const Element& Reader::take(std::string_view name, Tag tag) {
  if (take(name).tag != tag) fail_as_unexpected(tag_name(tag));
  return last_;
}

Reader Reader::enter(Tag tag, std::string_view name) {
  const ByteView content = take(name, tag).content;
  return {*this, source_, content};
}

void Reader::require_end() {
  if (at_end()) return;
  last_name_ = {};
  last_offset_ = offset_of(rest_.data());
  fail(code::unexpected_bytes, {{"count", rest_.size()}});
}

Blob Reader::leave(Reader& inner) {
  inner.require_end();
  if (last_.cut) fail_as_cut();
  return last_bytes();
}

Blob Reader::any(std::string_view name) {
  const ByteView content = take(name).content;
  if (!is_constructed(last_.tag)) {
    check_primitive();
    return last_bytes();
  }
  if (as_primitive(last_.tag) == Tag::octet_string) deviate(code::constructed_string);
  Reader inner(*this, source_, content);
  while (!inner.at_end()) inner.any();
  return leave(inner);
}

Blob Reader::octets(std::string_view name, Tag tag) {
  if (take(name).tag == tag) return source_.share(last_.content);
  if (last_.tag != as_constructed(tag)) fail_as_unexpected(tag_name(tag));
  deviate(code::constructed_string);
  return joined_segments();
}

/// X.690 8.7.3.
Blob Reader::joined_segments() {
  Reader segments(*this, source_, last_.content);
  Bytes joined;
  while (!segments.at_end()) append(joined, segments.octets({}));
  leave(segments);
  return Blob(std::move(joined));
}

void Reader::inside(const Blob& content, const Body& body) {
  Reader inner(*this, content, content);
  body(inner);
  inner.finish_with_padding();
}

std::optional<Message> Reader::try_inside(const Blob& content, const Body& body) {
  // Vendors' bare text in place of DER is common, and must not use up the budget below.
  if (const auto first = first_element(content); !first || first->cut) return located(code::not_a_value, {});
  const auto noted = static_cast<std::ptrdiff_t>(notes_->deviations.size());
  try {
    inside(content, body);
    return std::nullopt;
  } catch (const Malformed& damage) {
    if (++notes_->damaged_inner_values > limits::damaged_inner_values)
      fail(code::limit_damaged_values, {{"limit", limits::damaged_inner_values}});
    notes_->deviations.erase(notes_->deviations.begin() + noted, notes_->deviations.end());
    if (container_ != nullptr) container_->children.back().children.clear();
    return damage.message();
  }
}

void Reader::finish_with_padding() {
  if (!at_end() && is_padding(rest_)) {
    last_offset_ = offset_of(rest_.data());
    deviate(code::trailing_padding, {{"count", rest_.size()}});
    rest_ = rest_.last(0);
  }
  require_end();
}

}  // namespace hrss::der
