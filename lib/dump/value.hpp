#pragma once

#include <optional>
#include <string>

#include "der/notes.hpp"

namespace hrss::dump {

/// A primitive field's content, decoded by its type.
struct Value {
  enum class Form { plain, text, hex };

  Form form = Form::plain;
  std::string text;
  /// Long binary content shows only its start; --extract gives all of it.
  bool shortened = false;
};

/// Nothing for a constructed field, or one whose content is shown as children.
std::optional<Value> value_of(const der::Field& field);

/// What the value stands for: the name of an OID, a time in RFC 3339, or what the parser noted.
std::string meaning_of(const der::Field& field);

/// What --extract writes: the content of a string, else the whole element.
Blob payload_of(const der::Field& field);

}  // namespace hrss::dump
