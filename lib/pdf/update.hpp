// Internal.
#pragma once

#include "base/bytes.hpp"
#include "pdf/encryption.hpp"
#include "pdf/revision.hpp"

namespace hrss::pdf {

/// PDF text by key.
using Dictionary = std::map<std::string, std::string>;

/// The entries of a dictionary that was read, with references left as references.
Dictionary copy_of(const Object& dictionary);
std::string text_of(const Dictionary& dictionary);
std::string stream_of(Dictionary dictionary, ByteView data);
std::string reference_to(int number);

/// An array that was read, or null, with one more member.
std::string extended(const Object& array, const std::string& member);

/// An incremental update (ISO 32000-1 7.5.6), which qpdf cannot write. It is encrypted if the file is.
class Update {
 public:
  /// To follow the whole file. No new object takes a number up to `highest_number`.
  Update(FileView file, const Revision& base, int highest_number);

  int reserve() { return next_number_++; }
  int add(const std::string& text);
  /// A reserved object, or a new version of an old one.
  void put(int number, const std::string& text, int generation = 0);
  /// For an object that is encrypted only in part. Returns where the text starts in the update.
  std::size_t put_as_it_is(int number, const std::string& text, int generation = 0);
  [[nodiscard]] const Encryption& encryption() const { return encryption_; }

  /// With a cross-reference section of the kind that the file has, and the trailer.
  [[nodiscard]] std::string finish();

 private:
  std::string table();
  std::string table_stream();

  Encryption encryption_;
  std::uint64_t start_;
  Dictionary trailer_;
  bool has_table_stream_;
  int next_number_;
  std::string text_ = "\n";
  std::map<int, Place> places_;
};

}  // namespace hrss::pdf
