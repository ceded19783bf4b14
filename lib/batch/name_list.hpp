#pragma once

#include <memory>
#include <optional>
#include <string>

#include "base/descriptor.hpp"

namespace hrss::batch {

/// Whether a list in a pipe is read to its end first, or a line at a time. One that is read live cannot be copied.
enum class Reading { whole, live };

/// Paths from a file: between NUL bytes if it has any, else one on a line.
class NameList {
 public:
  NameList() = default;
  /// `-` is standard input.
  explicit NameList(const std::string& path, Reading reading = Reading::whole);

  [[nodiscard]] bool is_live() const { return pipe_ != nullptr; }

  std::optional<std::string> next();

 private:
  void set_text(std::string bytes);
  /// Waits for whole lines. False at the end.
  bool read_lines();

  std::shared_ptr<Descriptor> pipe_;
  /// Read from it, and not yet a whole line.
  std::string unfinished_;
  /// Shared, so that a copy of the list is cheap.
  std::shared_ptr<const std::string> text_;
  std::string_view rest_;
  bool has_lines_ = true;
};

}  // namespace hrss::batch
