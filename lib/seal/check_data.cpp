#include "seal/check_data.hpp"

#include "messages/signatures.hpp"
#include "messages/signer.hpp"

namespace hrss::seal {

DataHasher::DataHasher(const Signature& signature)
    : DataHasher(signature, [](crypto::Digest digest) { return crypto::Hasher(digest); }) {}

DataHasher::DataHasher(const Signature& signature, const std::function<crypto::Hasher(crypto::Digest)>& start)
    : expected_(signature.to_sign.data_hash) {
  hashers_.emplace_back(crypto::Digest::sm3, start(crypto::Digest::sm3));
  const auto& scheme = signature.signature.scheme();
  if (scheme && scheme->digest != crypto::Digest::sm3 && signature.to_sign.seal->info.profile() != Profile::hrss) {
    hashers_.emplace_back(scheme->digest, start(scheme->digest));
  }
}

void DataHasher::update(ByteView bytes) {
  for (auto& [digest, hasher] : hashers_) hasher.update(bytes);
}

Outcome DataHasher::check() {
  std::string sm3;
  for (auto& [digest, hasher] : hashers_) {
    const Bytes actual = hasher.finish();
    if (digest == crypto::Digest::sm3) sm3 = to_hex(actual);
    if (actual != expected_) continue;
    const Fact algorithm{"algorithm", crypto::digest_name(digest)};
    if (crypto::is_weak(digest)) return Outcome::indeterminate({code::algorithm_weak, {algorithm}});
    return Outcome::passed({algorithm, {"hash", to_hex(actual)}});
  }
  return Outcome::failed({code::data_changed, {{"expected", to_hex(expected_)}, {"actual", sm3}}});
}

Outcome check_data_hash(const Signature& signature, ByteView protected_bytes) {
  DataHasher hasher(signature);
  hasher.update(protected_bytes);
  return hasher.check();
}

}  // namespace hrss::seal
