// Internal: the forms in which Chinese CAs and SDKs hand keys over, and what is mistaken for a key.
#pragma once

#include "keys/key_ring.hpp"

namespace hrss::keys {

/// The private number as hex or base64, perhaps followed by its public point. Null for anything else. Throws Malformed
/// when the point is another key's, and CannotRun when there is only a point.
std::shared_ptr<const crypto::Signer> read_bare_key(std::string_view text);

/// By its first tags, so that a file which is cut short is still recognised.
bool is_cfca_file(ByteView der);
/// CFCA's `.sm2`. Throws Malformed for damage, and CannotRun for a wrong password.
KeyRing open_cfca_file(const Blob& der, const std::function<const std::vector<Secret>&()>& ask_spellings);

/// Throws CannotRun, saying what it is, when the value comes with a signing key and is none.
void refuse_lookalike(ByteView der);

}  // namespace hrss::keys
