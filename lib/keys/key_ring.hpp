#pragma once

#include <memory>
#include <vector>

#include "crypto/signer.hpp"
#include "keys/secret.hpp"
#include "pki/identity.hpp"

namespace hrss::keys {

/// What a key file or a store holds.
struct KeyRing {
  std::vector<std::shared_ptr<const crypto::Signer>> signers;
  pki::Certificates certificates;
};

/// PKCS#8 or SEC1, plain or encrypted, or PKCS#12. Throws Malformed for anything else, and CannotRun for a wrong
/// password.
KeyRing open_key_file(const Blob& file, const AskSecret& ask);

/// Through OSSL_STORE, after loading the providers.
KeyRing open_store(const std::string& uri, const std::vector<std::string>& providers, const AskSecret& ask);

/// A key with its certificate. Of a signing and an encryption pair, it takes the signing one.
pki::Identity choose_identity(const KeyRing& ring);

}  // namespace hrss::keys
