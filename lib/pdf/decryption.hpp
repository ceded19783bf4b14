// Internal.
#pragma once

#include <functional>
#include <vector>

#include "base/bytes.hpp"
#include "pdf/object.hpp"

namespace hrss::pdf {

/// Takes a stream's pieces in turn. It leaves any padding on.
using Decryption = std::function<Bytes(Bytes)>;

/// Each that a stream with one of these IDs could need (ISO 32000-2 7.6.3): none at all, and in an encrypted document
/// RC4 and AES.
std::vector<Decryption> possible_decryptions(QPDF& document, const std::vector<QPDFObjGen>& ids);

}  // namespace hrss::pdf
