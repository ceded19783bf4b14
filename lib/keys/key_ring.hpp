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

struct KeyOptions;
/// Wherever the options say that they are. The certificates of --cert take the place of any that came with them.
KeyRing open_keys(const KeyOptions& options);

/// In any form of man/keys.md. Throws CannotRun for a wrong password or a file of a known other kind, and Malformed for
/// anything else.
KeyRing open_key_file(const Blob& file, const AskSecret& ask);

/// Through OSSL_STORE, after loading the providers.
KeyRing open_store(const std::string& uri, const std::vector<std::string>& providers, const AskSecret& ask);

/// A key with its certificate. Of a signing and an encryption pair, it takes the signing one.
pki::Identity choose_identity(const KeyRing& ring);

}  // namespace hrss::keys
