#pragma once

#include "seal/verify.hpp"

namespace hrss::seal {

/// Adds the step `expectations` to each of one file's results: it matches a value of every option, and every value is
/// matched by some result.
void add_expectations(std::vector<Judgement>& judgements, const Expectations& expectations);

}  // namespace hrss::seal
