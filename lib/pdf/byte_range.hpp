#pragma once

#include <map>

#include "crypto/digest.hpp"
#include "pdf/marks.hpp"
#include "pdf/signature.hpp"
#include "seal/signature.hpp"

namespace hrss::pdf {

/// A ByteRange that keeps the rules: all of a revision but one signature's Contents (ISO 32000-1 12.8.1).
struct SignedRange {
  std::uint64_t gap_start = 0;
  std::uint64_t gap_end = 0;
  std::uint64_t end = 0;
  RevisionEnd revision;
};

/// Throws Malformed, naming the rule that is broken.
SignedRange read_signed_range(int file, const FoundSignature& signature);

/// The step `data-hash`. Signatures that come in the file's order share the pass over what precedes their Contents.
class RangeHasher {
 public:
  explicit RangeHasher(int file) : file_(file) {}

  Outcome check(const seal::Signature& signature, const SignedRange& range);

 private:
  struct Prefix {
    crypto::Hasher hasher;
    std::uint64_t size = 0;
  };

  crypto::Hasher after_prefix(crypto::Digest digest, std::uint64_t size);

  int file_;
  std::map<crypto::Digest, Prefix> prefixes_;
};

}  // namespace hrss::pdf
