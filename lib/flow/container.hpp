#pragma once

#include <optional>

#include "base/input_file.hpp"

namespace hrss::flow {

/// The kinds of file that hold signatures, or other files, inside.
enum class Container {
  none,
  ofd,
  pdf,
  /// One that is no OFD.
  zip,
  /// RAR, 7z, tar and their like.
  other_archive
};

/// By the content alone, and the same for every command. Of a pipe only the head is looked at.
Container container_of(const InputFile& file);
/// `RAR`, `7z`, …; empty for anything else.
std::string_view other_archive_name(ByteView head);

/// A file as the commands see it: the document or archive inside if it is in base64 or a data: URI, else itself.
class Unwrapped {
 public:
  /// The file must outlive it. Throws Malformed when the text around a document is damaged, or past the limit.
  explicit Unwrapped(InputFile& file);

  InputFile& file() { return inner_ ? *inner_ : outer_; }
  [[nodiscard]] Container container() const { return container_; }
  [[nodiscard]] bool was_wrapped() const { return inner_.has_value(); }

 private:
  InputFile& outer_;
  std::optional<InputFile> inner_;
  Container container_;
};

}  // namespace hrss::flow
