#pragma once

#include "base/input_file.hpp"
#include "seal/scope.hpp"
#include "seal/signature.hpp"

/// The original of a detached signature, streamed.
namespace hrss::flow {

/// Passes on the bytes in scope, in the order of the ranges. Returns the first range that the input does not fill.
std::optional<seal::Range> stream_scope(InputFile& original, const seal::Ranges& ranges, const ByteSink& sink);

/// The step `data-hash`.
Outcome check_original(const seal::Signature& signature, InputFile& original);

}  // namespace hrss::flow
