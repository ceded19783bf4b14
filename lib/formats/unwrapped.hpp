#pragma once

#include <optional>

#include "base/input_file.hpp"
#include "formats/table.hpp"

namespace hrss::formats {

/// A file as the commands see it: the document or archive inside if it is in base64 or a data: URI, else itself.
class Unwrapped {
 public:
  /// The file must outlive it. Throws Malformed when the text around a document is damaged, or past the limit.
  explicit Unwrapped(InputFile& file);

  InputFile& file() { return inner_ ? *inner_ : outer_; }
  [[nodiscard]] const Kind& kind() const { return kind_; }
  /// When the file is called a document of another format than it is read in here, and its readers may find one in it.
  [[nodiscard]] std::optional<Message> disguise() const;
  /// Throws Undecided for an archive that we do not open.
  void refuse_other_archive() const;
  [[nodiscard]] bool was_wrapped() const { return inner_.has_value(); }

 private:
  InputFile& outer_;
  std::optional<InputFile> inner_;
  Kind kind_;
};

}  // namespace hrss::formats
