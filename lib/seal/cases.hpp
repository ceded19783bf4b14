#pragma once

#include "seal/verify.hpp"

/// What every reader of files makes its cases with.
namespace hrss::seal {

using Steps = std::span<const StepKind>;

/// A case that ends at `format`.
Case stopped_case(Steps steps, Outcome format);

/// What `read` gives; or, when it meets damage or something unsupported, a case that says so.
std::vector<Case> cases_or_stop(Steps steps, const std::function<std::vector<Case>()>& read);

/// The DER in a document's field, where some vendors put base64 or hex.
Blob embedded_value(const Blob& content, std::string_view field, Messages& deviations);

}  // namespace hrss::seal
