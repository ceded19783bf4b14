#pragma once

#include <span>

#include "report/report.hpp"
#include "seal/seal.hpp"

namespace hrss::seal {

/// A step's name in reports, and where each family of standards asks for it.
struct StepKind {
  std::string_view id;
  std::string_view hrss_clause;
  std::string_view gbt_clause;

  [[nodiscard]] Step with(Profile profile, Outcome outcome) const {
    return {id, profile == Profile::hrss ? hrss_clause : gbt_clause, std::move(outcome)};
  }
};

namespace step {
inline constexpr StepKind seal_format{"format", "HRSS seal 8 a)", "GB/T 38540 6.3 a)"};
inline constexpr StepKind signature_format{"format", "HRSS signature 8 a)", "GB/T 38540 7.3 a)"};
inline constexpr StepKind signature{"signature", "HRSS signature 8 b)", "GB/T 38540 7.3 b)"};
inline constexpr StepKind signer_in_seal{"signer-in-seal", "HRSS signature 8 c)", "GB/T 38540 7.3 c)"};
inline constexpr StepKind seal_signature{"seal-signature", "HRSS seal 8 b)", "GB/T 38540 6.3 b)"};
inline constexpr StepKind seal_status{"seal-status", "HRSS seal 8 c)", "GB/T 38540 7.3 d) 4)"};
inline constexpr StepKind maker_cert{"maker-cert", "HRSS seal 8 d)", "GB/T 38540 6.3 c)"};
inline constexpr StepKind maker_revocation{"maker-revocation", "HRSS seal 8 d)", "GB/T 38540 6.3 c)"};
inline constexpr StepKind seal_validity{"seal-validity", "HRSS seal 8 e)", "GB/T 38540 6.3 d)"};
inline constexpr StepKind signer_cert{"signer-cert", "HRSS signature 8 e)", "GB/T 38540 7.3 e)"};
inline constexpr StepKind signing_time{"signing-time", "HRSS signature 8 f) 3)", "GB/T 38540 7.3 f) 1)"};
inline constexpr StepKind signer_revocation{"signer-revocation", "HRSS signature 8 f) 4)", "GB/T 38540 7.3 f) 2)"};
inline constexpr StepKind data_hash{"data-hash", "HRSS signature 8 g)", "GB/T 38540 7.3 g)"};
inline constexpr StepKind algorithms{"algorithms", "HRSS signature 8 b)", "GB/T 38540 7.3 b)"};
inline constexpr StepKind timestamp{"timestamp", "HRSS signature 8 h)", "GB/T 38540 7.3 h)"};
inline constexpr StepKind references{"references", "HRSS signature 8 g)", "GB/T 38540 7.3 g)"};
inline constexpr StepKind coverage{"coverage", "HRSS signature 8 g) 1)", "GB/T 38540 7.3 g) 1)"};
inline constexpr StepKind expectations{"expectations", "HRSS signature 8 c)", "GB/T 38540 7.3 c)"};

/// In the order of the report.
std::span<const StepKind> of_seal();
std::span<const StepKind> of_signature();
std::span<const StepKind> of_ofd_signature();
std::span<const StepKind> of_pdf_signature();
}  // namespace step

}  // namespace hrss::seal
