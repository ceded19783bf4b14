#include "crypto/digest.hpp"

#include <openssl/rand.h>

#include <array>
#include <atomic>

#include "base/text.hpp"
#include "crypto/openssl.hpp"
#include "der/oids.hpp"

namespace hrss::crypto {
namespace {

struct Known {
  Digest digest;
  std::string_view name;
  std::string_view oid;
};

/// In the order of the enumeration.
constexpr auto known_digests = std::to_array<Known>({
    {Digest::sm3, "SM3", oid::sm3},
    {Digest::sha224, "SHA224", "2.16.840.1.101.3.4.2.4"},
    {Digest::sha256, "SHA256", "2.16.840.1.101.3.4.2.1"},
    {Digest::sha384, "SHA384", "2.16.840.1.101.3.4.2.2"},
    {Digest::sha512, "SHA512", "2.16.840.1.101.3.4.2.3"},
    {Digest::sha1, "SHA1", "1.3.14.3.2.26"},
    {Digest::md5, "MD5", "1.2.840.113549.2.5"},
});

const Known& entry_of(Digest digest) { return known_digests.at(static_cast<std::size_t>(digest)); }

}  // namespace

std::optional<Digest> find_digest(std::string_view name_or_oid) {
  const std::string wanted = to_upper(without(trim(name_or_oid), "-"));
  for (const Known& known : known_digests) {
    if (wanted == known.name || wanted == known.oid) return known.digest;
  }
  // GB/T 33560 has two arcs below SM3, and vendors use both for the plain hash.
  if (wanted == "1.2.156.10197.1.401.1" || wanted == "1.2.156.10197.1.401.2") return Digest::sm3;
  return std::nullopt;
}

std::string_view digest_name(Digest digest) { return entry_of(digest).name; }

std::string_view digest_oid(Digest digest) { return entry_of(digest).oid; }

bool is_weak(Digest digest) { return digest == Digest::sha1 || digest == Digest::md5; }

const EVP_MD* implementation_of(Digest digest) {
  // Fetched once and kept to the end: OpenSSL would otherwise look the name up, under a lock, for each hash.
  static std::array<std::atomic<EVP_MD*>, known_digests.size()> fetched;
  std::atomic<EVP_MD*>& kept = fetched.at(static_cast<std::size_t>(digest));
  if (kept == nullptr) {
    EVP_MD* found = EVP_MD_fetch(nullptr, std::string(digest_name(digest)).c_str(), nullptr);
    require(found != nullptr, digest_name(digest));
    if (EVP_MD* none = nullptr; !kept.compare_exchange_strong(none, found)) EVP_MD_free(found);
  }
  return kept;
}

Hasher::Hasher() : context_(EVP_MD_CTX_new(), EVP_MD_CTX_free) { require(context_ != nullptr, "EVP_MD_CTX_new"); }

Hasher::Hasher(Digest digest) : Hasher() {
  require(EVP_DigestInit_ex(context_.get(), implementation_of(digest), nullptr) == 1, digest_name(digest));
}

Hasher Hasher::fork() const {
  Hasher copy;
  require(EVP_MD_CTX_copy_ex(copy.context_.get(), context_.get()) == 1, "EVP_MD_CTX_copy_ex");
  return copy;
}

void Hasher::update(ByteView bytes) {
  require(EVP_DigestUpdate(context_.get(), bytes.data(), bytes.size()) == 1, "EVP_DigestUpdate");
}

Bytes Hasher::finish() {
  Bytes value(EVP_MAX_MD_SIZE);
  unsigned size = 0;
  require(EVP_DigestFinal_ex(context_.get(), value.data(), &size) == 1, "EVP_DigestFinal_ex");
  value.resize(size);
  return value;
}

Bytes hash(Digest digest, ByteView bytes) {
  Hasher hasher(digest);
  hasher.update(bytes);
  return hasher.finish();
}

Bytes random_bytes(std::size_t count) {
  Bytes bytes(count);
  require(RAND_bytes(bytes.data(), static_cast<int>(count)) == 1, "RAND_bytes");
  return bytes;
}

}  // namespace hrss::crypto
