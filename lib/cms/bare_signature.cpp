#include "cms/claim.hpp"
#include "cms/proof.hpp"
#include "cms/schemes.hpp"
#include "messages/signed_data.hpp"

namespace hrss::cms {
namespace {

void check_rsa(const document::Envelope& envelope, Claim& claim) {
  der::Notes notes{.deviations = envelope.deviations};
  claim.signature_value =
      der::parse(envelope.value, notes, [](der::Reader& reader) { return reader.octets("Contents"); });
  claim.deviations = std::move(notes.deviations);
  claim.carried.push_back({envelope.signer_chain});
  if (envelope.signer_chain.empty()) return;
  claim.signer = envelope.signer_chain.front();
  Hashing hashing(*envelope.content);
  const auto signature =
      pki::SignedBytes::bare(claim.signature_value, crypto::Scheme{crypto::KeyType::rsa, crypto::Digest::sha1});
  claim.signature = claim.noting_weakness(Proof(signature, std::nullopt, claim.signer, hashing).check());
}

/// Nothing names the signer, so one that does not verify may as well be someone else's.
void check_sm2(const document::Envelope& envelope, const pki::Certificates& given, Claim& claim) {
  claim.signature_value = envelope.value;
  claim.signature = Outcome::indeterminate(code::bare_signer_unknown);
  const auto signature = pki::SignedBytes::bare(envelope.value, crypto::sm2_with_sm3);
  for (const pki::CertificatePtr& candidate : given) {
    if (candidate->key.type() != crypto::KeyType::sm2) continue;
    Hashing hashing(*envelope.content);
    Outcome checked = Proof(signature, std::nullopt, candidate, hashing).check();
    if (!checked.is_passed()) continue;
    claim.signer = candidate;
    claim.signature = std::move(checked);
    // A renewed certificate may have the same key.
    if (!claim.signed_at || candidate->validity.contains(*claim.signed_at)) return;
  }
}

}  // namespace

std::vector<seal::Case> read_bare_signature(const document::Envelope& envelope, const pki::Certificates& given) {
  Claim claim(envelope);
  envelope.is_national ? check_sm2(envelope, given, claim) : check_rsa(envelope, claim);
  if (claim.signature.is_passed()) claim.data_hash = Outcome::passed();
  add_time_stamp(claim, std::nullopt, envelope);
  return {case_of(std::move(claim))};
}

}  // namespace hrss::cms
