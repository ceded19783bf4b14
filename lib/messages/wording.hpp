#pragma once

#include "messages/code.hpp"

namespace hrss {

/// One section of man/codes.md.
struct Topic {
  int position;
  std::string_view heading;
  /// What its codes have in common, in Markdown.
  std::string_view meaning;
};

/// A {name} is filled from the message's facts, and stands in both languages. Chinese terms are those of the standards.
struct Wording {
  const Topic& topic;
  std::string_view name;
  std::string_view english;
  std::string_view chinese;
};

/// Enters a code into all_codes() as the program starts.
struct ListedCode {
  explicit ListedCode(Code listed) noexcept;

  Code code;
  const ListedCode* previous;
};

}  // namespace hrss

/// Defines a code of the file's `topic`.
#define HRSS_CODE(name, english, chinese)                           \
  constexpr Wording name##_wording{topic, #name, english, chinese}; \
  constinit const Code name(name##_wording);                        \
  const ListedCode name##_listed(name)
