#pragma once

#include "fuzz/harness/parties.hpp"
#include "support/ofd_files.hpp"

/// Well-formed inputs to start from. All lead to the root of `world()`.
namespace hrss::test::fuzz {

/// Seals, seal signatures and plain signatures, over `world().data`.
std::vector<Bytes> signature_seeds();
/// Certificates and CRLs of each template, OCSP answers, time stamps and seal lists.
std::vector<Bytes> evidence_seeds();
/// Unsigned, stamped by us, and signed as other vendors do.
std::vector<Files> document_seeds();

}  // namespace hrss::test::fuzz
