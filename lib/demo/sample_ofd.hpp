#pragma once

#include <string>
#include <vector>

#include "pki/identity.hpp"
#include "seal/seal.hpp"
#include "zip/archive.hpp"

namespace hrss::demo {

/// The entries of a one-page OFD, the page last. It certifies this many months of insurance, and says 盖章 where the
/// seal belongs.
std::vector<zip::Change> sample_entries(const std::string& months);

/// With the seal on that word.
Bytes stamp_sample(ByteView package, const seal::SealPtr& seal, const pki::Identity& owner, Time now);

/// The package with these entries replaced or added.
Bytes with_entries(ByteView package, std::vector<zip::Change> changes);

}  // namespace hrss::demo
