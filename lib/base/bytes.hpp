#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace hrss {

using Bytes = std::vector<std::uint8_t>;
using ByteView = std::span<const std::uint8_t>;

/// Immutable bytes that keep their buffer alive, so a parsed structure can hold parts of its input without copies.
class Blob {
 public:
  Blob() = default;
  explicit Blob(Bytes bytes) : owner_(std::make_shared<const Bytes>(std::move(bytes))), view_(*owner_) {}

  /// `part` must lie within this blob.
  [[nodiscard]] Blob share(ByteView part) const {
    Blob shared = *this;
    shared.view_ = part;
    return shared;
  }

  [[nodiscard]] const std::uint8_t* data() const { return view_.data(); }
  [[nodiscard]] std::size_t size() const { return view_.size(); }
  [[nodiscard]] bool empty() const { return view_.empty(); }
  [[nodiscard]] auto begin() const { return view_.begin(); }
  [[nodiscard]] auto end() const { return view_.end(); }
  [[nodiscard]] ByteView view() const { return view_; }
  /// Of the whole buffer that it keeps alive.
  [[nodiscard]] std::size_t held_size() const { return owner_ ? owner_->size() : 0; }

 private:
  std::shared_ptr<const Bytes> owner_;
  ByteView view_;
};

ByteView as_bytes(std::string_view text);
std::string_view as_text(ByteView bytes);
Bytes to_bytes(ByteView bytes);
void append(Bytes& to, ByteView more);
bool equal(ByteView left, ByteView right);
ByteView without_leading_zeros(ByteView number);

std::string to_hex(ByteView bytes);
std::optional<Bytes> from_hex(std::string_view digits);
std::string to_base64(ByteView bytes);
/// White space is skipped, and the closing `=` may be missing.
std::optional<Bytes> from_base64(std::string_view text);

}  // namespace hrss
