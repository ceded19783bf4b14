#pragma once

#include <optional>
#include <string_view>

#include "crypto/digest.hpp"

namespace hrss::crypto {

enum class KeyType { sm2, rsa, ecdsa, other };

std::string_view key_type_name(KeyType type);

struct Scheme {
  KeyType key = KeyType::sm2;
  Digest digest = Digest::sm3;
  /// The digest of MGF1, set when the padding is PSS.
  std::optional<Digest> pss_mask = std::nullopt;

  bool operator==(const Scheme&) const = default;
};

inline constexpr Scheme sm2_with_sm3{};

/// The scheme of an AlgorithmIdentifier, if we support it. Signed data may name only the key's algorithm there, and
/// the digest beside it.
std::optional<Scheme> find_scheme(std::string_view algorithm, ByteView parameters = {},
                                  std::optional<Digest> digest_beside = std::nullopt);

std::string_view scheme_oid(Scheme scheme);

}  // namespace hrss::crypto
