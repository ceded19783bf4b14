#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "base/input_file.hpp"
#include "zip/recurring_entries.hpp"

namespace hrss::zip {

/// An entry to write: a new one, or new content for the one at `index`.
struct Change {
  std::string name;
  Bytes bytes;
  std::optional<std::uint64_t> index;
  /// Not deflated.
  bool is_stored = false;
};

/// libzip over a file that must stay open.
class Archive {
 public:
  /// `directory_offset` is where the checked layout has the directory. Throws Malformed.
  Archive(FileView file, std::uint64_t directory_offset);
  /// An empty one.
  Archive();
  Archive(const Archive&) = delete;
  Archive& operator=(const Archive&) = delete;
  ~Archive();

  [[nodiscard]] std::uint64_t count() const;
  [[nodiscard]] std::string name(std::uint64_t index) const;
  [[nodiscard]] std::uint64_t size(std::uint64_t index) const;
  /// Neither stored nor deflated: bzip2 and its like unpack a large block before they give a byte.
  [[nodiscard]] bool is_packed_in_blocks(std::uint64_t index) const;

  /// Null unless the entry has been met before, here under another name or in another archive.
  [[nodiscard]] RecurringPtr recurring(std::uint64_t index) const;

  /// Throws Malformed when the entry is damaged, and Undecided when it is encrypted or packed by an unknown method.
  void stream(std::uint64_t index, const ByteSink& sink) const;

  /// Its first bytes, unchecked. Throws as stream() does.
  [[nodiscard]] Bytes head(std::uint64_t index, std::size_t size) const;

  /// Writes the archive with the changes to an empty file; other entries are copied as they are stored. Nothing can be
  /// read afterwards. `destination` names the file in errors.
  void write(const std::vector<Change>& changes, int file, const std::string& destination);

 private:
  struct State;
  void open(int flags);

  std::unique_ptr<State> state_;
};

/// A new ZIP in memory.
Bytes zip_of(const std::vector<Change>& entries);

}  // namespace hrss::zip
