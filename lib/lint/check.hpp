#pragma once

#include "lint/rule.hpp"
#include "seal/verify.hpp"

/// A certificate or CRL against its template, as a result whose steps are the rules.
namespace hrss::lint {

struct Options {
  /// Null: recognise it.
  const Profile* profile = nullptr;
  Privacy privacy = Privacy::mask;
  /// Adds the step `ssn-match`.
  std::optional<std::string> social_security_number;
};

inline constexpr seal::StepKind format_step{"format", "", "LD/T 02.3 6.1"};

/// `bundle` are the certificates that came with it, which may complete its path.
seal::Judgement check_certificate(const seal::Parsed<pki::CertificatePtr>& certificate, const pki::Certificates& bundle,
                                  const Options& options, const seal::Context& context);

seal::Judgement check_crl(const seal::Parsed<pki::CrlPtr>& list, const Options& options, const seal::Context& context);

/// The rules of HRSS seal A.2 that a seal's owner fails, as one warning.
std::optional<Message> breaks_annex_a(const pki::Certificate& owner);

}  // namespace hrss::lint
