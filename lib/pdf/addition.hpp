#pragma once

#include "crypto/digest.hpp"
#include "pdf/update.hpp"

// Internal.
namespace hrss::pdf {

/// What is appended to the file, with a gap for the signature.
class Addition {
 public:
  /// Ends the update with the signature dictionary as object `number`. `entries` are all but ByteRange and Contents.
  Addition(Update update, int number, const std::string& entries, std::uint64_t file_size, std::size_t room);

  /// All but the gap.
  void hash_into(crypto::Hasher& hasher) const;
  /// The signature must fit the room.
  [[nodiscard]] Bytes filled_with(ByteView signature) const;

 private:
  std::string text_;
  std::size_t gap_start_ = 0;
  std::size_t room_;
};

}  // namespace hrss::pdf
