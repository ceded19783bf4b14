#pragma once

#include <map>
#include <memory>

#include "crypto/digest.hpp"
#include "pdf/marks.hpp"
#include "pdf/signature.hpp"
#include "pdf/source.hpp"
#include "pki/content.hpp"

namespace hrss::pdf {

/// A ByteRange that keeps the rules: all of a revision but one signature's Contents (ISO 32000-1 12.8.1).
struct SignedRange {
  std::uint64_t gap_start = 0;
  std::uint64_t gap_end = 0;
  std::uint64_t end = 0;
  RevisionEnd revision;
};

/// Throws Malformed, naming the rule that is broken.
SignedRange read_signed_range(const Source& source, const FoundSignature& signature);

/// Signatures that come in the file's order share the pass over what precedes their Contents.
class PrefixHasher {
 public:
  explicit PrefixHasher(FileView file) : file_(file) {}

  [[nodiscard]] FileView file() const { return file_; }
  /// One that has seen the file's first `size` bytes.
  crypto::Hasher after(crypto::Digest digest, std::uint64_t size);

 private:
  struct Prefix {
    crypto::Hasher hasher;
    std::uint64_t size = 0;
  };

  FileView file_;
  std::map<crypto::Digest, Prefix> prefixes_;
};

/// The bytes of a ByteRange.
class RangeContent final : public pki::Content {
 public:
  RangeContent(std::shared_ptr<PrefixHasher> prefixes, const SignedRange& range)
      : prefixes_(std::move(prefixes)), range_(range) {}

  Outcome stream(std::string_view scope, const ByteSink& sink) override;
  pki::Digests digests(std::span<const pki::Digesting> wanted, std::string_view scope) override;

 private:
  std::shared_ptr<PrefixHasher> prefixes_;
  SignedRange range_;
};

}  // namespace hrss::pdf
