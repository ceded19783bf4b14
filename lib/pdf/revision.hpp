// Internal.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "pdf/object.hpp"
#include "pdf/source.hpp"

namespace hrss::pdf {

class FileSource;
class StructureGuard;

/// A cross-reference entry.
struct Place {
  int number = 0;
  int generation = 0;
  /// The object stream that holds it, or 0.
  int container = 0;
  /// In the file, or the index in that stream.
  std::uint64_t offset = 0;

  auto operator<=>(const Place&) const = default;  // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads <=>
};

/// A PDF as it was when it ended at some offset. Objects are read when they are asked for.
class Revision {
 public:
  /// Readers find the end of a stream whose Length is wrong. Without that, such a stream is null. `all` also
  /// rebuilds the table, and is not for judging a signature.
  enum class Repairs { none, stream_lengths, all };

  /// Like everything else on a revision, call it inside with_qpdf().
  Revision(Source source, std::uint64_t end, Repairs repairs = Repairs::none);
  Revision(const Revision&) = delete;
  Revision& operator=(const Revision&) = delete;
  ~Revision();

  [[nodiscard]] FileView file() const { return source_.file; }
  [[nodiscard]] const Source& source() const { return source_; }
  [[nodiscard]] std::uint64_t end() const { return end_; }
  /// What qpdf's offsets count from.
  [[nodiscard]] std::uint64_t origin() const { return origin_; }
  [[nodiscard]] std::string version() const;
  [[nodiscard]] bool is_encrypted() const;
  /// Until shed().
  [[nodiscard]] QPDF& document() const { return *qpdf_; }
  [[nodiscard]] Object trailer() const;
  [[nodiscard]] Object catalog() const { return at(trailer(), "/Root"); }

  /// Sorted.
  [[nodiscard]] const std::vector<Place>& places() const { return places_; }
  /// One for each generation.
  [[nodiscard]] std::span<const Place> places_of(int number) const;

  /// What qpdf had to put up with in the cross-reference sections and trailers.
  [[nodiscard]] const std::vector<std::string>& table_flaws() const { return table_flaws_; }

  /// Null when there is none.
  Object object(int number);

  /// Changes nothing that can be seen, but a signature's dictionary is read faster if this is called on the reference
  /// before anything looks into it. object() does so by itself.
  void read_ahead(const Object& reference);
  /// Where the string that is this dictionary's Contents stands in the file, or in its object stream.
  [[nodiscard]] std::optional<std::uint64_t> offset_of_contents(const Object& dictionary) const;

  /// How far qpdf has read: just after object(), the end of that object.
  [[nodiscard]] std::uint64_t position() const;

  /// What qpdf had to put up with since the last call. Throws Malformed if that took a repair that is not allowed.
  std::vector<std::string> take_complaints();

  /// qpdf keeps each object that it has read. This drops them once they are many, and all Objects go stale.
  void shed();

 private:
  void open();
  void read_tables();
  void narrow_guard();
  void read_ahead(const Place& place);

  Source source_;
  std::uint64_t end_;
  std::uint64_t origin_;
  Repairs repairs_;
  std::unique_ptr<StructureGuard> guard_;
  std::shared_ptr<FileSource> input_;
  std::shared_ptr<QPDF> qpdf_;
  std::vector<Place> places_;
  std::vector<std::string> table_flaws_;
  std::size_t objects_read_ = 0;
  /// One for each place.
  std::vector<bool> is_read_ahead_;
  /// Of the dictionaries that were read ahead, which qpdf does not know.
  std::map<QPDFObjGen, std::uint64_t> contents_offsets_;
};

/// With nothing read yet. It prints no warning, and any thread may destroy it.
std::shared_ptr<QPDF> new_document();

/// Whether a complaint says that a stream does not end where its Length says.
bool is_about_length(std::string_view complaint);

/// Throws Malformed, or the limit or read error that qpdf has taken for damage.
[[noreturn]] void fail_as_damaged(const std::string& reason);

/// Turns what qpdf throws into Malformed, or into Undecided for encryption that it cannot open.
void with_qpdf(const std::function<void()>& work);

}  // namespace hrss::pdf
