#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "base/bytes.hpp"

struct evp_md_ctx_st;

namespace hrss::crypto {

enum class Digest { sm3, sha224, sha256, sha384, sha512, sha1, md5 };

/// By OID, or by name in any case and with or without a hyphen.
std::optional<Digest> find_digest(std::string_view name_or_oid);
std::string_view digest_name(Digest digest);
std::string_view digest_oid(Digest digest);
/// Collisions can be made, so a match proves too little.
bool is_weak(Digest digest);

class Hasher {
 public:
  explicit Hasher(Digest digest);
  /// Goes on from the same state.
  [[nodiscard]] Hasher fork() const;

  void update(ByteView bytes);
  Bytes finish();

 private:
  Hasher();

  std::unique_ptr<evp_md_ctx_st, void (*)(evp_md_ctx_st*)> context_;
};

Bytes hash(Digest digest, ByteView bytes);
inline Bytes sm3(ByteView bytes) { return hash(Digest::sm3, bytes); }

Bytes random_bytes(std::size_t count);

}  // namespace hrss::crypto
