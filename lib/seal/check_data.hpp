#pragma once

#include <functional>
#include <vector>

#include "crypto/digest.hpp"
#include "seal/signature.hpp"

namespace hrss::seal {

/// Hashes the protected bytes in one pass, in each way that a signature may have.
class DataHasher {
 public:
  /// SM3; also the digest of the signature algorithm where that is another (GB/T 38540 7.1.5).
  explicit DataHasher(const Signature& signature);
  /// Goes on from hashers that have seen the first bytes.
  DataHasher(const Signature& signature, const std::function<crypto::Hasher(crypto::Digest)>& start);

  void update(ByteView bytes);

  /// The step `data-hash`: HRSS signature 8 g), GB/T 38540 7.3 g).
  Outcome check();

 private:
  Bytes expected_;
  std::vector<std::pair<crypto::Digest, crypto::Hasher>> hashers_;
};

Outcome check_data_hash(const Signature& signature, ByteView protected_bytes);

}  // namespace hrss::seal
