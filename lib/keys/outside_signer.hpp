#pragma once

#include <functional>
#include <string>

#include "crypto/signer.hpp"

namespace hrss::keys {

/// Takes what is to be signed, and returns the signature in binary or as text.
using SignFunction = std::function<Bytes(ByteView)>;

/// A program that reads the one and prints the other (man/keys.md).
SignFunction by_program(const std::string& program);

/// A key that someone else keeps and uses for us.
class OutsideSigner final : public crypto::Signer {
 public:
  /// With `digest_for`, the function gets SM3(Z ‖ message) for that SM2 point in place of the message.
  OutsideSigner(SignFunction function, std::optional<Blob> digest_for)
      : function_(std::move(function)), digest_for_(std::move(digest_for)) {}

  [[nodiscard]] Bytes sign(ByteView message) const override;
  [[nodiscard]] std::optional<crypto::PublicKey> public_key() const override { return std::nullopt; }

 private:
  SignFunction function_;
  std::optional<Blob> digest_for_;
};

}  // namespace hrss::keys
