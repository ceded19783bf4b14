#pragma once

#include "flow/batch.hpp"
#include "flow/verifier.hpp"
#include "seal/kind.hpp"

/// One report for one file. A file that cannot be read gives a report with an error, so that a run goes on.
namespace hrss::flow {

Report verify_seal_file(const std::string& path, Verifier& verifier, const Turn& turn = {});

/// Without `original`, FILE.ses finds FILE beside it.
Report verify_signature_file(const std::string& path, const std::optional<std::string>& original, Verifier& verifier,
                             const Turn& turn = {});

/// The same in a batch. The arguments must outlive them.
FileJob seal_job(Verifier& verifier);
FileJob signature_job(const std::optional<std::string>& original, Verifier& verifier);

/// Throws Malformed, naming the right command, when the value is something else that we know.
void require_kind(const Blob& der, seal::Kind wanted);

}  // namespace hrss::flow
