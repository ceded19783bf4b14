#pragma once

#include "document/draft.hpp"
#include "pki/identity.hpp"

namespace hrss::demo {

/// The document with one more seal, at any time and without the checks that `stamp` makes first.
Bytes stamped(ByteView document, const seal::SealPtr& seal, const pki::Identity& owner, Time time,
              const placement::Request& placement);

}  // namespace hrss::demo
