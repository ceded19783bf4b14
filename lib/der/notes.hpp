#pragma once

#include <string>
#include <vector>

#include "base/bytes.hpp"
#include "base/message.hpp"
#include "der/element.hpp"

namespace hrss::der {

/// A field as a parser met it.
struct Field {
  /// Its name in the schema; empty where there is none.
  std::string_view name;
  std::size_t offset = 0;
  Element element;
  /// Keeps the element's bytes alive.
  Blob source;
  /// What the parser made of the value, such as the names of key usage bits.
  std::string meaning;
  Messages deviations;
  std::vector<Field> children;
};

/// What a parser noticed on its way. Verifying needs the deviations; `dump` also records the fields, so that each
/// schema is written down once, in its parser.
struct Notes {
  bool records_fields = false;
  Messages deviations;
  /// Its children are the top-level values.
  Field root;
  std::size_t field_count = 0;
  int damaged_inner_values = 0;
  /// Also those that are not reported.
  std::size_t deviation_count = 0;
};

}  // namespace hrss::der
