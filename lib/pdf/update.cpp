#include "pdf/update.hpp"

#include "base/box.hpp"
#include "base/error.hpp"
#include "base/file_view.hpp"
#include "crypto/digest.hpp"
#include "messages/pdf.hpp"
#include "pdf/marks.hpp"

namespace hrss::pdf {
namespace {

std::string padded(std::uint64_t number, std::size_t width) {
  const std::string digits = std::to_string(number);
  return std::string(width - std::min(width, digits.size()), '0') + digits;
}

void append_number(Bytes& to, std::uint64_t number, int size) {
  for (int shift = 8 * (size - 1); shift >= 0; shift -= 8) to.push_back(static_cast<std::uint8_t>(number >> shift));
}

/// ISO 32000-1 14.4: the first ID stays with a document, and the second changes with each update.
std::string next_ids(const Object& trailer) {
  const std::string fresh = '<' + to_hex(crypto::random_bytes(16)) + '>';
  std::vector<Object> ids = items_of(at(trailer, "/ID"));
  return '[' + (!ids.empty() && ids.front().isString() ? ids.front().unparseBinary() : fresh) + fresh + ']';
}

}  // namespace

Dictionary copy_of(const Object& dictionary) {
  Dictionary copy;
  for (auto& [key, value] : entries_of(dictionary)) copy[key] = value.unparse();
  return copy;
}

std::string text_of(const Dictionary& dictionary) {
  std::string text = "<<";
  for (const auto& [key, value] : dictionary) text += Object::newName(key).unparse() + ' ' + value + ' ';
  return text + ">>";
}

std::string stream_of(Dictionary dictionary, ByteView data) {
  dictionary["/Length"] = std::to_string(data.size());
  return text_of(dictionary).append("\nstream\n").append(as_text(data)).append("\nendstream");
}

std::string reference_to(int number) { return std::to_string(number) + " 0 R"; }

std::string extended(const Object& array, const std::string& member) {
  std::string text = "[";
  for (Object& item : items_of(array)) text += item.unparse() + ' ';
  return text + member + ']';
}

Update::Update(FileView file, const Revision& base, int highest_number)
    : encryption_(base),
      start_(file.size() - base.origin()),
      has_table_stream_(name_of(at(base.trailer(), "/Type")) == "XRef") {
  // ISO 32000-1 C.2, less room for our own objects.
  constexpr double most_objects = 8'000'000;
  const double next = std::max({number_of(at(base.trailer(), "/Size"), 0), highest_number + 1.0,
                                base.places().empty() ? 0 : base.places().back().number + 1.0});
  if (next > most_objects) throw Malformed(code::pdf_damaged, {{"reason", "object number " + format_length(next)}});
  next_number_ = static_cast<int>(next);
  trailer_ = {{"/Root", base.catalog().unparse()},
              {"/ID", next_ids(base.trailer())},
              {"/Prev", std::to_string(find_last_revision(file).value_or(RevisionEnd{}).cross_reference)}};
  if (Object info = at(base.trailer(), "/Info"); !info.isNull()) trailer_["/Info"] = info.unparse();
  if (Object encrypt = at(base.trailer(), "/Encrypt"); !encrypt.isNull()) {
    trailer_["/Encrypt"] = encrypt.unparse();
    // The first ID goes into the key, so the file cannot get one now.
    if (items_of(at(base.trailer(), "/ID")).empty()) trailer_.erase("/ID");
  }
}

int Update::add(const std::string& text) {
  const int number = reserve();
  put(number, text);
  return number;
}

void Update::put(int number, const std::string& text, int generation) {
  put_as_it_is(number, encryption_.applied_to(text, number, generation), generation);
}

std::size_t Update::put_as_it_is(int number, const std::string& text, int generation) {
  places_[number] = {number, generation, 0, start_ + text_.size()};
  text_ += std::to_string(number) + ' ' + std::to_string(generation) + " obj\n";
  const std::size_t offset = text_.size();
  text_.append(text).append("\nendobj\n");
  return offset;
}

/// 7.5.4. Without the entry for object 0, some readers take the first number for a mistake.
std::string Update::table() {
  std::string text = "xref\n0 1\n0000000000 65535 f \n";
  for (const auto& [number, place] : places_) {
    text += std::to_string(number) + " 1\n" + padded(place.offset, 10) + ' ' +
            padded(static_cast<std::uint64_t>(place.generation), 5) + " n \n";
  }
  trailer_["/Size"] = std::to_string(next_number_);
  return text + "trailer\n" + text_of(trailer_) + '\n';
}

/// 7.5.8.
std::string Update::table_stream() {
  const int own = reserve();
  places_[own] = {own, 0, 0, start_ + text_.size()};
  std::string index;
  Bytes rows;
  for (const auto& [number, place] : places_) {
    index += std::to_string(number) + " 1 ";
    append_number(rows, 1, 1);
    append_number(rows, place.offset, 5);
    append_number(rows, static_cast<std::uint64_t>(place.generation), 2);
  }
  trailer_.insert(
      {{"/Type", "/XRef"}, {"/W", "[1 5 2]"}, {"/Index", '[' + index + ']'}, {"/Size", std::to_string(next_number_)}});
  return std::to_string(own) + " 0 obj\n" + stream_of(trailer_, rows) + "\nendobj\n";
}

std::string Update::finish() {
  const std::string section = has_table_stream_ ? table_stream() : table();
  return text_ + section + "startxref\n" + std::to_string(start_ + text_.size()) + "\n%%EOF\n";
}

}  // namespace hrss::pdf
