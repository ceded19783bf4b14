#pragma once

#include <string>

#include "crypto/signer.hpp"

namespace hrss::keys {

/// A program that reads what is to be signed and prints the signature (man/keys.md).
class CommandSigner final : public crypto::Signer {
 public:
  /// With `digest_for`, the program gets SM3(Z ‖ message) for that SM2 point in place of the message.
  CommandSigner(std::string program, std::optional<Blob> digest_for)
      : program_(std::move(program)), digest_for_(std::move(digest_for)) {}

  [[nodiscard]] Bytes sign(ByteView message) const override;
  [[nodiscard]] std::optional<crypto::PublicKey> public_key() const override { return std::nullopt; }

 private:
  std::string program_;
  std::optional<Blob> digest_for_;
};

}  // namespace hrss::keys
