#pragma once

#include "batch/batch.hpp"
#include "verify/search.hpp"
#include "verify/verifier.hpp"

namespace hrss::verify {

/// The verifier must outlive them. Without `original`, FILE.ses finds FILE beside it. `passwords` open
/// encrypted documents.
batch::FileJob seal_job(Verifier& verifier);
batch::FileJob signature_job(const std::optional<std::string>& original, Verifier& verifier,
                             const std::vector<std::string>& passwords = {});

}  // namespace hrss::verify
