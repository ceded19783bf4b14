#pragma once

#include "flow/verifier.hpp"
#include "lint/check.hpp"

namespace hrss::flow {

/// The path itself, or the files of a folder that hold certificates or CRLs. Throws CannotRun when it has none.
std::vector<std::string> files_to_check(const std::string& path);

/// One result for each certificate or CRL in the file.
Report check_file(const std::string& path, const lint::Options& options, Verifier& verifier);

/// A social security number, from a file so that it stays out of the process list and the shell's history.
std::string load_social_security_number(const std::string& path);

}  // namespace hrss::flow
