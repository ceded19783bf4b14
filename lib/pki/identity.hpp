#pragma once

#include <memory>

#include "crypto/signer.hpp"
#include "pki/certificate.hpp"

namespace hrss::pki {

/// An SM2 certificate with the key that belongs to it.
class Identity {
 public:
  /// Throws Refusal when either is not SM2, or they do not belong together.
  Identity(CertificatePtr certificate, std::shared_ptr<const crypto::Signer> signer);

  [[nodiscard]] const CertificatePtr& certificate() const { return certificate_; }

  /// In strict DER, and verified against the certificate: a faulty signer never gets its output written.
  [[nodiscard]] Bytes sign(ByteView message) const;

  /// Throws Refusal unless the certificate may sign at that time. Returns the warnings.
  [[nodiscard]] Messages require_fit_for_signing(Time time) const;

 private:
  CertificatePtr certificate_;
  std::shared_ptr<const crypto::Signer> signer_;
};

}  // namespace hrss::pki
