#include "crypto/scheme.hpp"

#include <array>

#include "der/element.hpp"
#include "der/oids.hpp"
#include "der/values.hpp"

namespace hrss::crypto {
namespace {

struct Known {
  std::string_view oid;
  Scheme scheme;
};

constexpr auto known_schemes = std::to_array<Known>({
    {oid::sm2_with_sm3, sm2_with_sm3},
    {oid::sm2_sign, sm2_with_sm3},
    {"1.2.840.113549.1.1.4", {KeyType::rsa, Digest::md5}},
    {"1.2.840.113549.1.1.5", {KeyType::rsa, Digest::sha1}},
    {"1.2.840.113549.1.1.14", {KeyType::rsa, Digest::sha224}},
    {"1.2.840.113549.1.1.11", {KeyType::rsa, Digest::sha256}},
    {"1.2.840.113549.1.1.12", {KeyType::rsa, Digest::sha384}},
    {"1.2.840.113549.1.1.13", {KeyType::rsa, Digest::sha512}},
    {"1.2.840.10045.4.1", {KeyType::ecdsa, Digest::sha1}},
    {"1.2.840.10045.4.3.1", {KeyType::ecdsa, Digest::sha224}},
    {"1.2.840.10045.4.3.2", {KeyType::ecdsa, Digest::sha256}},
    {"1.2.840.10045.4.3.3", {KeyType::ecdsa, Digest::sha384}},
    {"1.2.840.10045.4.3.4", {KeyType::ecdsa, Digest::sha512}},
});

constexpr std::string_view rsa_encryption = "1.2.840.113549.1.1.1";
constexpr std::string_view rsa_pss = "1.2.840.113549.1.1.10";
constexpr std::string_view mgf1 = "1.2.840.113549.1.1.8";

/// RFC 4055 3.1: the message and the mask each have a digest, which is SHA-1 when left out.
std::optional<Scheme> pss_scheme(ByteView parameters) {
  const bool names_digest = der::has_tag_at(parameters, {0}, der::context(0));
  const auto digest = names_digest ? find_digest(der::oid_at(parameters, {0, 0, 0})) : Digest::sha1;
  const int mask_position = names_digest ? 1 : 0;
  std::optional<Digest> mask = Digest::sha1;
  if (der::has_tag_at(parameters, {mask_position}, der::context(1))) {
    if (der::oid_at(parameters, {mask_position, 0, 0}) != mgf1) return std::nullopt;
    mask = find_digest(der::oid_at(parameters, {mask_position, 0, 1, 0}));
  }
  return digest && mask ? std::optional(Scheme{KeyType::rsa, *digest, mask}) : std::nullopt;
}

}  // namespace

std::string_view key_type_name(KeyType type) {
  return std::to_array<std::string_view>({"SM2", "RSA", "ECDSA", "other"}).at(static_cast<std::size_t>(type));
}

std::optional<Scheme> find_scheme(std::string_view algorithm, ByteView parameters,
                                  std::optional<Digest> digest_beside) {
  for (const Known& known : known_schemes) {
    if (known.oid == algorithm) return known.scheme;
  }
  if (algorithm == rsa_pss) return pss_scheme(parameters);
  if (!digest_beside) return std::nullopt;
  if (algorithm == rsa_encryption) return Scheme{KeyType::rsa, *digest_beside};
  const bool elliptic = algorithm == oid::ec_public_key;
  if (*digest_beside == Digest::sm3 && (elliptic || algorithm == oid::sm2_curve)) return sm2_with_sm3;
  return elliptic ? std::optional(Scheme{KeyType::ecdsa, *digest_beside}) : std::nullopt;
}

std::string_view scheme_oid(Scheme scheme) {
  for (const Known& known : known_schemes) {
    if (known.scheme == scheme) return known.oid;
  }
  return {};
}

}  // namespace hrss::crypto
