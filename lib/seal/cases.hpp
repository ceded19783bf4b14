#pragma once

#include "seal/verify.hpp"

/// The parts from which each container makes its cases.
namespace hrss::seal {

/// A case that ends at `format`.
Case stopped_case(std::span<const StepKind> steps, Outcome format);

/// `data_hash` is the outcome of that step.
Case signature_case(Parsed<Signature> signature, Outcome data_hash);

using ContainerSteps = std::vector<std::pair<StepKind, Outcome>>;

/// The case with its place in a document, and the steps that the document's reader has checked.
Case located(Case own_steps, Location location, ContainerSteps more_steps = {});

/// The DER in a document's field, where some vendors put base64 or hex.
Blob embedded_value(const Blob& content, std::string_view field, Messages& deviations);

}  // namespace hrss::seal
