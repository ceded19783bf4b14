#pragma once

#include "document/format.hpp"

/// The one place that knows which formats there are.
namespace hrss::formats {

/// What a file is. One that no format recognises is of the format `plain()`, and so is an archive.
struct Kind {
  const document::Format* format;
  /// It is a ZIP that is no document.
  bool is_zip = false;
  /// `RAR`, `7z`, …: an archive that we do not open.
  std::string_view other_archive;

  [[nodiscard]] bool is_archive() const { return is_zip || !other_archive.empty(); }
  /// It holds signatures, or other files, inside.
  [[nodiscard]] bool is_container() const { return format->is_document || is_archive(); }
};

/// By the content, and the same for every command. Of a pipe only the head is looked at.
Kind kind_of(const InputFile& file);
/// That of detached signatures and their originals.
const document::Format& plain();
/// The format of documents whose ending the path has; else null.
const document::Format* document_called(std::string_view path);
std::vector<std::string_view> endings();
/// Those that a detached signature adds to the name of its original.
std::vector<std::string_view> signature_endings();

}  // namespace hrss::formats
