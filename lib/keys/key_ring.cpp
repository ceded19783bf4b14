#include "keys/key_ring.hpp"

#include "base/error.hpp"
#include "messages/keys.hpp"

namespace hrss::keys {

pki::Identity choose_identity(const KeyRing& ring) {
  if (ring.certificates.empty()) throw CannotRun(code::certificate_needed);
  pki::CertificatePtr certificate = ring.certificates.front();
  std::shared_ptr<const crypto::Signer> signer = ring.signers.front();
  int best = 0;
  for (const auto& each_signer : ring.signers) {
    const auto key = each_signer->public_key();
    for (const pki::CertificatePtr& each : ring.certificates) {
      if (!key || !key->same_as(each->key)) continue;
      // A certificate that says it is for signing comes before one that says nothing.
      const int fitness = pki::check_signing_usage(*each).is_fault() ? 1 : (each->values.key_usage ? 3 : 2);
      if (fitness <= best) continue;
      best = fitness;
      certificate = each;
      signer = each_signer;
    }
  }
  return {certificate, signer};
}

}  // namespace hrss::keys
