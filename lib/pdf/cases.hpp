#pragma once

#include "pdf/survey.hpp"
#include "seal/verify.hpp"

namespace hrss::pdf {

/// Hashes what each signature protects and compares the later revisions, and leaves the rest to be judged. Throws
/// Malformed past a limit.
std::vector<seal::Case> read_cases(const Survey& survey);

}  // namespace hrss::pdf
