#include "base/guest.hpp"

#include <utility>

namespace hrss {
namespace {

thread_local const Guest* innermost = nullptr;

}  // namespace

Guest::Guest() : outer_(std::exchange(innermost, this)) {}

Guest::~Guest() { innermost = outer_; }

std::string Guest::lend(const std::string& option, ByteView bytes) {
  for (std::size_t number = 1;; ++number) {
    std::string path = '<' + option + ' ' + std::to_string(number) + '>';
    if (files_.emplace(path, bytes).second) return path;
  }
}

bool Guest::is_present() { return innermost != nullptr; }

std::optional<ByteView> Guest::lent(const std::string& path) {
  if (innermost == nullptr) return std::nullopt;
  const auto found = innermost->files_.find(path);
  return found != innermost->files_.end() ? std::optional(found->second) : std::nullopt;
}

}  // namespace hrss
