#pragma once

#include <memory>
#include <optional>

#include "base/bytes.hpp"
#include "crypto/scheme.hpp"

namespace hrss::crypto {

enum class Sm2UserId { standard, empty };

/// Importing a key costs more than parsing the rest of a certificate, so it waits until the key is used.
class PublicKey {
 public:
  PublicKey();
  /// From the curve point, whatever identifiers the certificate put around it.
  static PublicKey sm2(Blob point);
  static PublicKey from_subject_public_key_info(Blob info);

  [[nodiscard]] KeyType type() const;
  /// False when OpenSSL rejects it: a point off the curve, or an unknown algorithm.
  [[nodiscard]] bool is_usable() const;
  /// Under the 112 bits of security of RSA-2048.
  [[nodiscard]] bool is_weak() const;
  [[nodiscard]] bool same_as(const PublicKey& other) const;
  /// The bytes that it was made from.
  [[nodiscard]] ByteView encoded() const;

  /// An SM2 or ECDSA signature must be in strict DER.
  [[nodiscard]] bool verifies(Scheme scheme, ByteView message, ByteView signature,
                              Sm2UserId user_id = Sm2UserId::standard) const;

  /// The same over a digest that was taken already: for SM2, that of Z and the message.
  [[nodiscard]] bool verifies_digest(Scheme scheme, ByteView digest, ByteView signature) const;
  /// The DigestInfo inside an RSA signature of PKCS#1 v1.5; nothing when this key did not make it.
  [[nodiscard]] std::optional<Bytes> digest_info_in(ByteView signature) const;

 private:
  class Material;
  PublicKey(Blob bytes, bool is_sm2_point);

  std::shared_ptr<Material> material_;
};

}  // namespace hrss::crypto
