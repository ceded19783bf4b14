#pragma once

#include <functional>
#include <span>

#include "pki/standing.hpp"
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
  /// Certificates that came with the signature.
  pki::Certificates carried;
  /// What evidence from the network could answer. Only certificates with a path get here.
  std::vector<pki::StatusQuestion> questions;
  /// The seal is its maker's, and the maker has a path: it is worth asking about.
  bool seal_is_vouched_for = false;

  [[nodiscard]] Profile profile() const { return seal ? seal->info.profile() : Profile::gbt38540; }
  /// Also notes the questions that it raises.
  pki::Standing standing_of(const pki::CertificatePtr& certificate, Time time, const Context& context,
                            const pki::Certificates& others = {});
  void add(const StepKind& kind, Outcome outcome) { result.steps.push_back(kind.with(profile(), std::move(outcome))); }
};

/// Something that has been read, and can be judged without further I/O.
using Case = std::function<Judgement(const Context&)>;

/// At the time of verification.
Judgement verify_seal(const Parsed<SealPtr>& seal, const Context& context);

/// At the signing time. `data_hash` is the outcome of that step, from whoever could read the protected bytes.
Judgement verify_signature(const Parsed<Signature>& signature, const Outcome& data_hash, const Context& context);

/// What must hold before signing now: GB/T 38540 7.2 a), HRSS signature 7 a).
Judgement verify_before_signing(const Parsed<SealPtr>& seal, const pki::CertificatePtr& signer, const Context& context);

/// `signer-cert`, `signing-time` and `signer-revocation`.
void add_signer_steps(Judgement& judgement, Time time, const Context& context);

/// The first step has this outcome, and the others could not run.
Judgement stopped_at_format(std::span<const StepKind> steps, Outcome format);

/// One file's results, with the step `expectations` if there are any.
std::vector<Result> conclude(std::vector<Judgement> judgements, const Expectations& expectations);

}  // namespace hrss::seal
