// Internal.
#pragma once

#include "pdf/revision.hpp"
#include "pdf/signature.hpp"

namespace hrss::pdf {

/// The signature that this object is or holds, without its fields.
FoundSignature read_signature(Revision& revision, int holder);

/// Takes in a P. Of several, the strictest stands.
void restrict_to(FoundSignature& signature, Object permissions);
/// ISO 32000-1 table 254: without a P, it allows signing.
void mark_as_certifying(FoundSignature& signature);

}  // namespace hrss::pdf
