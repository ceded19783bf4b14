#pragma once

#include "document/envelope.hpp"
#include "seal/verify.hpp"

namespace hrss::cms {

/// One signer's signature, checked as far as that takes the file and no trust.
struct Claim {
  /// Takes over what the envelope says of time and evidence.
  explicit Claim(const document::Envelope& envelope);

  /// Passed in place of `algorithm-weak`, which is then kept for the step `algorithms`.
  Outcome noting_weakness(Outcome checked);

  Messages deviations;
  /// Null when it is nowhere to be found.
  pki::CertificatePtr signer;
  Outcome signature;
  Outcome data_hash;
  std::optional<Message> weakness;
  std::optional<Time> signed_at;
  seal::TimeStampField time_stamp;
  /// What a time stamp is over.
  Blob signature_value;
  std::vector<pki::Carried> carried;
  bool is_national = false;
  bool is_time_stamp = false;
};

/// Among the signed data's own certificates, the envelope's and those given. Null when it is in none.
pki::CertificatePtr find_signer(const pki::SignedData& data, const pki::SignerInfo& signer,
                                const document::Envelope& envelope, const pki::Certificates& given);
/// The signature's own token, else one of the envelope's that is over its value. Its evidence joins the claim's.
void add_time_stamp(Claim& claim, const std::optional<Blob>& own, const document::Envelope& envelope);

/// All the steps of a signature without a seal.
seal::Case case_of(Claim claim);

}  // namespace hrss::cms
