#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "base/file_view.hpp"

/// The words that stand between a PDF's objects. qpdf shows only the last revision, so the others are found by these.
namespace hrss::pdf {

/// `startxref OFFSET %%EOF` (ISO 32000-1 7.5.5).
struct RevisionEnd {
  /// Just after `%%EOF`, and after the line end that may follow it.
  std::uint64_t marker = 0;
  std::uint64_t line = 0;
  std::uint64_t cross_reference = 0;
};

/// Where `%PDF-` stands. Offsets inside the PDF count from there.
std::uint64_t header_offset(FileView file);

std::optional<RevisionEnd> find_first_revision(FileView file);
std::optional<RevisionEnd> find_last_revision(FileView file);

/// That revision's end. Padding after it does no harm; for an update that was cut short it throws Malformed.
std::uint64_t end_of_whole_file(FileView file);

/// The revision that ends there, give or take white space.
std::optional<RevisionEnd> revision_ending_at(FileView file, std::uint64_t offset);

/// Those that end within the range, in order. Throws Malformed past the limit, and for a `startxref` that ends none.
std::vector<RevisionEnd> find_revisions(FileView file, std::uint64_t from, std::uint64_t to);

/// Each `NUMBER GENERATION obj` in the range, as a reader that repairs a file would find them. The number is 0 for one
/// that readers could take differently, as when a comment stands inside it.
void find_object_headers(FileView file, std::uint64_t from, std::uint64_t to,
                         const std::function<void(std::uint64_t number, std::uint64_t offset)>& found);

/// Each place of the name, however it is spelt, with the number of the reference that follows it, or 0.
void find_name(FileView file, std::uint64_t from, std::uint64_t to, std::string_view name,
               const std::function<void(std::uint64_t number, std::uint64_t offset)>& found);

}  // namespace hrss::pdf
