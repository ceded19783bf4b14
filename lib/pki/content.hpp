#pragma once

#include <span>
#include <vector>

#include "base/descriptor.hpp"
#include "crypto/digest.hpp"
#include "report/outcome.hpp"

namespace hrss::pki {

/// One digest to take.
struct Digesting {
  crypto::Digest digest = crypto::Digest::sm3;
  /// Hashed ahead of the bytes, as SM2 does with Z.
  Bytes prefix;

  bool operator==(const Digesting&) const = default;
};

struct Digests {
  /// One for each that was asked for; none when the bytes could not be had.
  std::vector<Bytes> values;
  /// Why not, or else what there is to say of the bytes.
  Outcome reading = Outcome::passed();
  /// The first kibibyte, of bytes that may be anything.
  Bytes head;
};

/// The bytes that a signature protects, wherever they lie. They may be of any size, and readable only once.
class Content {
 public:
  virtual ~Content() = default;

  /// Passes the bytes on, unless the outcome has a message. `scope` is what a seal signature says that it protects,
  /// which only a detached one is free to choose.
  virtual Outcome stream(std::string_view scope, const ByteSink& sink) = 0;
  /// In one pass.
  virtual Digests digests(std::span<const Digesting> wanted, std::string_view scope);
};

/// In place of bytes that cannot be had.
class MissingContent final : public Content {
 public:
  explicit MissingContent(Outcome why) : why_(std::move(why)) {}
  Outcome stream(std::string_view /*scope*/, const ByteSink& /*sink*/) override { return why_; }

 private:
  Outcome why_;
};

class ContentInMemory final : public Content {
 public:
  explicit ContentInMemory(Blob bytes) : bytes_(std::move(bytes)) {}
  Outcome stream(std::string_view scope, const ByteSink& sink) override;

 private:
  Blob bytes_;
};

}  // namespace hrss::pki
