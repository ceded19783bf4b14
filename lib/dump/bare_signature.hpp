#pragma once

#include "der/notes.hpp"

namespace hrss::dump {

/// Records a value that its container calls a bare signature: r and s of SM2, in DER or converted to it, or the OCTET
/// STRING of adbe.x509.rsa_sha1. False, with nothing recorded, when it is neither.
bool read_bare_signature(const Blob& value, der::Notes& notes);

}  // namespace hrss::dump
