#pragma once

#include <string>
#include <string_view>

namespace hrss::zip {

/// As the ZIP's directory has it.
struct StoredName {
  std::string bytes;
  bool marked_as_utf8 = false;

  [[nodiscard]] bool is_folder() const;
};

/// In normal form. Some GBK names are valid UTF-8 by chance: unless the ZIP says which it is, there are two readings.
struct Readings {
  std::string likely;
  /// Empty when there is only one.
  std::string other;
};

/// UTF-8, with `/` between the parts and none in front. From UTF-8 or GBK, with `\` for `/`, and with `.`, `..` and
/// empty parts resolved.
std::string normal_name(std::string_view raw);
Readings readings_of(const StoredName& stored);

}  // namespace hrss::zip
