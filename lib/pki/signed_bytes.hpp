#pragma once

#include <memory>
#include <optional>
#include <string>

#include "crypto/public_key.hpp"
#include "der/reader.hpp"
#include "report/outcome.hpp"

namespace hrss::pki {

struct Algorithm {
  std::string id;
  /// The whole element; empty when absent.
  Blob parameters;
};

/// AlgorithmIdentifier (RFC 5280 4.1.1.2).
Algorithm read_algorithm(der::Reader& reader, std::string_view name);

/// Bytes as they were signed, with the signature over them.
class SignedBytes {
 public:
  SignedBytes();

  /// Reads the signature from a BIT STRING, or from an OCTET STRING if that is `container`.
  static SignedBytes read(der::Reader& reader, std::string_view name, Blob message, Algorithm algorithm,
                          der::Tag container = der::Tag::bit_string,
                          std::optional<crypto::Digest> digest_beside = std::nullopt);

  /// A value that stands alone, in no structure.
  static SignedBytes bare(Blob value, const std::optional<crypto::Scheme>& scheme);

  [[nodiscard]] const Blob& message() const { return message_; }
  [[nodiscard]] const Algorithm& algorithm() const { return algorithm_; }
  /// Nothing when the algorithm is not supported.
  [[nodiscard]] const std::optional<crypto::Scheme>& scheme() const { return scheme_; }
  /// The signature as it stands in the file.
  [[nodiscard]] const Blob& value() const { return value_; }

  /// Failed when it is shown wrong; indeterminate when the algorithm is unsupported or too weak to prove anything.
  [[nodiscard]] Outcome verify(const crypto::PublicKey& key) const;
  /// The same signature over other bytes.
  [[nodiscard]] SignedBytes over(Blob message) const;
  /// The same under another scheme than its algorithm names.
  [[nodiscard]] SignedBytes under(const std::optional<crypto::Scheme>& scheme) const;
  /// As verify(), for bytes that were hashed as they passed. For SM2 the digest is of Z and the bytes.
  [[nodiscard]] Outcome verify_digest(const crypto::PublicKey& key, ByteView digest) const;

 private:
  [[nodiscard]] Outcome compute(const crypto::PublicKey& key, std::optional<ByteView> digest = std::nullopt) const;

  /// A CA certificate or a CRL is checked for each file of a run, always against the same few keys.
  struct Memory;

  Blob message_;
  Algorithm algorithm_;
  std::optional<crypto::Scheme> scheme_;
  Blob value_;
  std::shared_ptr<Memory> memory_;
};

}  // namespace hrss::pki
