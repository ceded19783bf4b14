#pragma once

#include <memory>
#include <optional>
#include <string>

namespace hrss::batch {

/// Paths from a file: between NUL bytes if it has any, else one on a line.
class NameList {
 public:
  NameList() = default;
  /// `-` is standard input.
  explicit NameList(const std::string& path);

  std::optional<std::string> next();

 private:
  /// Shared, so that a copy of the list is cheap.
  std::shared_ptr<const std::string> text_;
  std::string_view rest_;
  bool has_lines_ = true;
};

}  // namespace hrss::batch
