#pragma once

#include "pdf/image.hpp"
#include "pdf/survey.hpp"
#include "placement/placement.hpp"

namespace hrss::pdf {

class Update;

/// What a signature of ours says of the bytes that it protects.
inline constexpr std::string_view property_info = "ByteRange";

/// What is appended to the file, with a gap for the signature.
class Addition {
 public:
  Addition(std::string text, std::size_t gap_start, std::size_t room)
      : text_(std::move(text)), gap_start_(gap_start), room_(room) {}

  /// All but the gap.
  void hash_into(crypto::Hasher& hasher) const;

  /// The signature must fit the room.
  [[nodiscard]] Bytes filled_with(ByteView signature) const;

 private:
  std::string text_;
  std::size_t gap_start_;
  std::size_t room_;
};

/// One more seal for a PDF, as an incremental update (GM/T 0112).
class Draft {
 public:
  /// `image` is null for an invisible seal. Throws Refusal or Malformed when the document may not or cannot take it.
  Draft(const Survey& survey, const seal::Picture& picture, const Image* image, const placement::Request& request,
        bool lock);

  [[nodiscard]] std::uint64_t original_size() const { return file_size_; }
  [[nodiscard]] const Location& location() const { return location_; }
  [[nodiscard]] const Messages& warnings() const { return warnings_; }

  /// With room for a signature of that many bytes.
  [[nodiscard]] Addition addition(Time time, std::size_t room) const;

 private:
  std::shared_ptr<Update> update_;
  std::uint64_t file_size_;
  int signature_number_ = 0;
  bool lock_;
  std::string catalog_;
  Location location_;
  Messages warnings_;
};

}  // namespace hrss::pdf
