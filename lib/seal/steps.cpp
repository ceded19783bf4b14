#include "seal/steps.hpp"

#include <array>

namespace hrss::seal::step {

std::span<const StepKind> of_seal() {
  static constexpr std::array steps{seal_format, seal_signature,   seal_status,
                                    maker_cert,  maker_revocation, seal_validity};
  return steps;
}

std::span<const StepKind> of_ofd_signature() {
  static constexpr std::array steps{signature_format,  signature,        signer_in_seal, seal_signature, seal_status,
                                    maker_cert,        maker_revocation, seal_validity,  signer_cert,    signing_time,
                                    signer_revocation, data_hash,        timestamp,      references,     coverage};
  return steps;
}

std::span<const StepKind> of_signature() { return of_ofd_signature().first(of_ofd_signature().size() - 2); }

std::span<const StepKind> of_pdf_signature() {
  static const std::vector steps = [] {
    std::vector<StepKind> all(of_signature().begin(), of_signature().end());
    all.push_back(coverage);
    return all;
  }();
  return steps;
}

}  // namespace hrss::seal::step
