#pragma once

#include "flow/batch.hpp"
#include "flow/search.hpp"
#include "flow/verifier.hpp"
#include "seal/kind.hpp"

namespace hrss::flow {

/// The verifier must outlive them. Without `original`, FILE.ses finds FILE beside it.
FileJob seal_job(Verifier& verifier);
FileJob signature_job(const std::optional<std::string>& original, Verifier& verifier);

/// Throws Malformed, naming the right command, when the value is something else that we know.
void require_kind(const Blob& der, seal::Kind wanted);

}  // namespace hrss::flow
