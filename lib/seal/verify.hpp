#pragma once

#include <span>

#include "seal/context.hpp"
#include "seal/signature.hpp"
#include "seal/steps.hpp"

/// The verifier: values in, results out.
namespace hrss::seal {

/// A result, with the parties that the step `expectations` needs once all of a file's results are there.
struct Judgement {
  Result result;
  SealPtr seal;
  pki::CertificatePtr signer;

  [[nodiscard]] Profile profile() const { return seal ? seal->info.profile() : Profile::gbt38540; }
  void add(const StepKind& kind, Outcome outcome) { result.steps.push_back(kind.with(profile(), std::move(outcome))); }
};

/// At the time of verification.
Judgement verify_seal(const Parsed<SealPtr>& seal, const Context& context);

/// At the signing time. `data_hash` is the outcome of that step, from whoever could read the protected bytes.
Judgement verify_signature(const Parsed<Signature>& signature, const Outcome& data_hash, const Context& context);

/// What must hold before signing now: GB/T 38540 7.2 a), HRSS signature 7 a).
Judgement verify_before_signing(const Parsed<SealPtr>& seal, const pki::CertificatePtr& signer, const Context& context);

/// The first step has this outcome, and the others could not run.
Judgement stopped_at_format(std::span<const StepKind> steps, Outcome format);

/// One file's results, with the step `expectations` if there are any.
std::vector<Result> conclude(std::vector<Judgement> judgements, const Expectations& expectations);

}  // namespace hrss::seal
