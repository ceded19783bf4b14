#pragma once

#include <functional>
#include <string>
#include <vector>

namespace hrss::keys {

/// A password or PIN. Its buffer never moves, and is wiped at the end.
class Secret {
 public:
  static constexpr std::size_t longest = 1023;

  /// `stored` is what a file held, where that had to be converted to give `text`.
  explicit Secret(std::string_view text = {}, std::string_view stored = {});
  Secret(Secret&&) = default;
  Secret& operator=(Secret&&) = delete;
  ~Secret();

  /// Ends in a NUL.
  [[nodiscard]] const char* c_str() const { return bytes_.data(); }
  [[nodiscard]] int size() const { return static_cast<int>(bytes_.size()) - 1; }

  /// The bytes that other programs may have made of the same password, this one's first. For files only: a device
  /// counts each try.
  [[nodiscard]] std::vector<Secret> spellings() const;

 private:
  std::vector<char> bytes_;
  std::vector<char> stored_;
};

/// Called only when a key turns out to need one, and at most once.
using AskSecret = std::function<Secret()>;

/// Its first line. The file may be UTF-16 or GBK, and have a byte-order mark and CRLF.
Secret secret_from_file(const std::string& path);
/// Unless we are a Guest, the variable is then removed, so that no program that we start inherits it.
Secret secret_from_environment(const std::string& variable);
/// From the terminal, without echo. Throws CannotRun when there is none.
Secret secret_from_prompt(const std::string& what);
/// The same, asked twice unless the first answer is empty. Throws CannotRun when the two differ.
Secret new_secret_from_prompt(const std::string& what);

}  // namespace hrss::keys
