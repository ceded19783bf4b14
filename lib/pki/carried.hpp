#pragma once

#include "pki/trust.hpp"

namespace hrss::pki {

/// Certificates and evidence that came with a signature. They count like any others, and confer no trust.
struct Carried {
  /// Anyone can add these to a file, so one that cannot be read is left out.
  void add_certificate(const Blob& der);
  void add_crl(const Blob& der);
  /// A whole OCSPResponse, or only its BasicOCSPResponse.
  void add_ocsp_response(const Blob& der);

  [[nodiscard]] bool empty() const { return certificates.empty() && crls.empty() && ocsp_responses.empty(); }
  void add_to(Trust& trust) const;

  Certificates certificates;
  std::vector<CrlPtr> crls;
  std::vector<OcspResponsePtr> ocsp_responses;
};

}  // namespace hrss::pki
