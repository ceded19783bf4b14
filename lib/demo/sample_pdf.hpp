#pragma once

#include "pki/identity.hpp"
#include "seal/seal.hpp"

namespace hrss::demo {

enum class Streams { plain, deflated };

/// A one-page PDF that certifies this many months of insurance. It is in English, to need no embedded font.
Bytes sample_pdf(const std::string& months, Streams streams = Streams::plain);

/// With the seal over the agency's name.
Bytes stamp_sample_pdf(ByteView document, const seal::SealPtr& seal, const pki::Identity& owner, Time now);

}  // namespace hrss::demo
