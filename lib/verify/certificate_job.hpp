#pragma once

#include "batch/batch.hpp"
#include "lint/check.hpp"
#include "verify/search.hpp"
#include "verify/verifier.hpp"

namespace hrss::verify {

/// Throws CannotRun for a folder without a certificate or CRL.
void require_certificates_in(const std::string& path);

/// One result for each certificate or CRL in a file. The arguments must outlive it.
batch::FileJob certificate_job(const lint::Options& options, Verifier& verifier);

/// A social security number, from a file so that it stays out of the process list and the shell's history.
std::string load_social_security_number(const std::string& path);

}  // namespace hrss::verify
