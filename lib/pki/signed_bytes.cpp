#include "pki/signed_bytes.hpp"

#include <mutex>

#include "crypto/ec_signature.hpp"
#include "der/oids.hpp"
#include "messages/signatures.hpp"

namespace hrss::pki {
namespace {

bool is_elliptic(const std::optional<crypto::Scheme>& scheme) { return scheme && scheme->key != crypto::KeyType::rsa; }

void note_elliptic_form(der::Reader& reader, const Blob& value) {
  const auto signature = crypto::normalize_ec_signature(value);
  if (!signature) return;
  for (const Code deviation : signature->deviations) reader.deviate(deviation);
  if (reader.records_fields()) {
    // A form that is not DER is shown as the r and s that are verified.
    reader.try_inside(signature->deviations.empty() ? value : Blob(signature->der), [](der::Reader& inner) {
      inner.sequence({}, [](der::Reader& pair) {
        pair.large_integer("r");
        pair.large_integer("s");
      });
    });
  }
}

}  // namespace

Algorithm read_algorithm(der::Reader& reader, std::string_view name) {
  Algorithm algorithm;
  reader.sequence(name, [&](der::Reader& fields) {
    algorithm.id = fields.oid("algorithm");
    if (!fields.at_end()) algorithm.parameters = fields.any("parameters");
  });
  return algorithm;
}

struct SignedBytes::Memory {
  static constexpr std::size_t most_keys = 8;

  std::mutex mutex;
  std::vector<std::pair<Bytes, Outcome>> by_key;
};

SignedBytes::SignedBytes() : memory_(std::make_shared<Memory>()) {}

SignedBytes SignedBytes::read(der::Reader& reader, std::string_view name, Blob message, Algorithm algorithm,
                              der::Tag container, std::optional<crypto::Digest> digest_beside) {
  SignedBytes signed_bytes;
  signed_bytes.message_ = std::move(message);
  signed_bytes.scheme_ = crypto::find_scheme(algorithm.id, algorithm.parameters, digest_beside);
  signed_bytes.algorithm_ = std::move(algorithm);
  signed_bytes.value_ = container == der::Tag::bit_string ? reader.octets_in_bits(name) : reader.octets(name);
  if (is_elliptic(signed_bytes.scheme_)) note_elliptic_form(reader, signed_bytes.value_);
  return signed_bytes;
}

SignedBytes SignedBytes::over(Blob message) const {
  SignedBytes other = *this;
  other.message_ = std::move(message);
  other.memory_ = std::make_shared<Memory>();
  return other;
}

SignedBytes SignedBytes::bare(Blob value, const std::optional<crypto::Scheme>& scheme) {
  SignedBytes signed_bytes;
  signed_bytes.value_ = std::move(value);
  return signed_bytes.under(scheme);
}

SignedBytes SignedBytes::under(const std::optional<crypto::Scheme>& scheme) const {
  SignedBytes other = over(message_);
  other.scheme_ = scheme;
  if (scheme) other.algorithm_ = {std::string(crypto::scheme_oid(*scheme)), {}};
  return other;
}

Outcome SignedBytes::verify_digest(const crypto::PublicKey& key, ByteView digest) const { return compute(key, digest); }

Outcome SignedBytes::verify(const crypto::PublicKey& key) const {
  // An unusable key can have the bytes of a usable one of another type.
  if (!key.is_usable()) return compute(key);
  const std::lock_guard lock(memory_->mutex);
  for (const auto& [known_key, outcome] : memory_->by_key) {
    if (equal(known_key, key.encoded())) return outcome;
  }
  Outcome outcome = compute(key);
  if (memory_->by_key.size() < Memory::most_keys) memory_->by_key.emplace_back(to_bytes(key.encoded()), outcome);
  return outcome;
}

Outcome SignedBytes::compute(const crypto::PublicKey& key, std::optional<ByteView> digest) const {
  const auto named = [&] { return Facts{{"algorithm", oid::describe(algorithm_.id)}}; };
  if (!scheme_) return Outcome::indeterminate({code::algorithm_unsupported, named()});
  if (!key.is_usable()) return Outcome::failed(code::public_key_unusable);
  if (key.type() != scheme_->key) {
    return Outcome::failed({code::algorithm_key_mismatch, {named()[0], {"key", crypto::key_type_name(key.type())}}});
  }
  Bytes signature = to_bytes(value_);
  if (is_elliptic(scheme_)) {
    auto normalized = crypto::normalize_ec_signature(value_);
    if (!normalized) return Outcome::failed(code::signature_unreadable);
    signature = std::move(normalized->der);
  }
  if (digest && !key.verifies_digest(*scheme_, *digest, signature)) return Outcome::failed(code::bad_signature);
  if (!digest && !key.verifies(*scheme_, message_, signature)) {
    const bool empty_id =
        scheme_->key == crypto::KeyType::sm2 && key.verifies(*scheme_, message_, signature, crypto::Sm2UserId::empty);
    return Outcome::failed(empty_id ? code::empty_sm2_id : code::bad_signature);
  }
  if (crypto::is_weak(scheme_->digest) || key.is_weak()) return Outcome::indeterminate({code::algorithm_weak, named()});
  return Outcome::passed({{"algorithm", algorithm_.id}});
}

}  // namespace hrss::pki
