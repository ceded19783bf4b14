#pragma once

#include "hrss-seal/verify.hpp"
#include "verify/verifier.hpp"

/// Between the installed header's types, which may never change, and the library's own, which may.
namespace hrss::api {

/// Throws CannotRun for a value that the command line would refuse.
verify::VerifyOptions internal_options(const hrss_seal::Options& options);

hrss_seal::Report public_report(const Report& report);

}  // namespace hrss::api
