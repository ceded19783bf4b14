#include "seal/check_data.hpp"

#include "messages/signatures.hpp"
#include "messages/signer.hpp"

namespace hrss::seal {
namespace {

/// SM3; also the digest of the signature algorithm where that is another (GB/T 38540 7.1.5).
std::vector<pki::Digesting> digests_of(const Signature& signature) {
  std::vector<pki::Digesting> wanted{{crypto::Digest::sm3}};
  const auto& scheme = signature.signature.scheme();
  if (scheme && scheme->digest != crypto::Digest::sm3 && signature.to_sign.seal->info.profile() != Profile::hrss)
    wanted.push_back({scheme->digest});
  return wanted;
}

Outcome compare(const Bytes& expected, const std::vector<pki::Digesting>& kinds, const std::vector<Bytes>& actual) {
  for (std::size_t i = 0; i < kinds.size(); ++i) {
    if (actual[i] != expected) continue;
    const Fact algorithm{"algorithm", crypto::digest_name(kinds[i].digest)};
    if (crypto::is_weak(kinds[i].digest)) return Outcome::indeterminate({code::algorithm_weak, {algorithm}});
    return Outcome::passed({algorithm, {"hash", to_hex(expected)}});
  }
  return Outcome::failed({code::data_changed, {{"expected", to_hex(expected)}, {"actual", to_hex(actual.front())}}});
}

}  // namespace

Outcome check_data_hash(const Signature& signature, pki::Content& content) {
  const std::vector<pki::Digesting> wanted = digests_of(signature);
  const pki::Digests found = content.digests(wanted, signature.to_sign.property_info);
  return found.values.empty() ? found.reading
                              : compare(signature.to_sign.data_hash, wanted, found.values).also(found.reading);
}

}  // namespace hrss::seal
