// Internal.
#pragma once

#include "pdf/revision.hpp"

namespace hrss::pdf {

/// Throws Refusal unless the document's permissions, or its owner password, allow a signature in a new field or in one
/// that is there.
void require_permission(const Revision& revision, bool adds_field);

/// Encrypts new objects as the document's own are (ISO 32000-2 7.6.3).
class Encryption {
 public:
  explicit Encryption(const Revision& revision);

  /// An object's text, or some entries of it, with its strings and its stream encrypted. A stream must be as
  /// stream_of() writes it. In a document that is not encrypted, the text stays as it is.
  [[nodiscard]] std::string applied_to(const std::string& text, int number, int generation) const;

 private:
  enum class Cipher { none, rc4, aes };

  [[nodiscard]] std::string encrypted(std::string_view data, Cipher cipher, int number, int generation) const;

  /// Empty when the document is not encrypted.
  std::string key_;
  int version_ = 0;
  int handler_revision_ = 0;
  Cipher of_strings_ = Cipher::none;
  Cipher of_streams_ = Cipher::none;
};

}  // namespace hrss::pdf
