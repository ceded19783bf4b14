#include "pki/revocation.hpp"

#include "base/text.hpp"
#include "messages/revocation.hpp"
#include "pki/crl_status.hpp"
#include "pki/ocsp_status.hpp"

namespace hrss::pki {

StatusFindings find_status(const Certificate& certificate, const Certificate& issuer, Time time, const Trust& trust) {
  const Certificates none;
  EvidenceSigners signers(trust, none);
  return find_status(certificate, issuer, time, signers);
}

StatusFindings find_status(const Certificate& certificate, const Certificate& issuer, Time time,
                           EvidenceSigners& signers) {
  const Trust& trust = signers.trust();
  StatusFindings findings(time);
  weigh_crls(certificate, issuer, signers, findings);
  for (const OcspResponsePtr& response : trust.ocsp_responses)
    weigh_ocsp(*response, certificate, issuer, signers, findings);
  if (const auto failures = trust.fetch_failures.find(as_text(certificate.der));
      failures != trust.fetch_failures.end()) {
    for (const Message& failure : failures->second) findings.add_gap(failure);
  }
  return findings;
}

Outcome judge_status(const Certificate& certificate, const StatusFindings& findings, Requirement requirement) {
  const StatusCodes codes{code::certificate_revoked, code::certificate_revoked_later, code::revocation_unknown,
                          code::revocation_not_checked};
  // The usual outcome has no message, and needs none of the facts below.
  if (Outcome plain = findings.judge(codes, {}, requirement); plain.is_passed() && plain.warnings().empty())
    return plain;
  Messages advice;
  const auto point_to = [&](Code code, const std::vector<std::string>& addresses) {
    if (!addresses.empty()) advice.push_back({code, {{"address", join(addresses, " ")}}});
  };
  point_to(code::crl_address, certificate.crl_addresses());
  point_to(code::ocsp_address, certificate.values.ocsp_addresses);
  return findings.judge(codes,
                        {{"subject", certificate.subject.text()},
                         {"issuer", certificate.issuer.text()},
                         {"serial", to_hex(certificate.serial)}},
                        requirement, advice);
}

}  // namespace hrss::pki
