#include "seal/check_signer.hpp"

#include "messages/signer.hpp"
#include "pki/credit_code.hpp"
#include "seal/seal_list.hpp"

namespace hrss::seal {
namespace {

Outcome check_listed(const SealInfo& info, const pki::Certificate& signer) {
  const Listing listing = find_owner(info, signer);
  if (listing.listed) return Outcome::passed();
  if (listing.doubtful_digest)
    return Outcome::indeterminate({code::owner_digest_unsupported, {{"type", *listing.doubtful_digest}}});
  const Facts facts{{"subject", signer.subject.text()}, {"serial", to_hex(signer.serial)}};
  for (const Owner& owner : info.owners) {
    if (owner.certificate &&
        (owner.certificate->subject.matches(signer.subject) || equal(owner.certificate->key_bits, signer.key_bits))) {
      return Outcome::failed(
          {code::signer_renewed, {facts[0], facts[1], {"listed_serial", to_hex(owner.certificate->serial)}}});
    }
  }
  return Outcome::failed({code::signer_not_listed, facts});
}

/// HRSS seal 6.2.1: the esID starts with its owner's credit code.
Outcome check_credit_code(const SealInfo& info, const pki::Certificate& signer) {
  const Fact subject{"subject", signer.subject.text()};
  const auto code = pki::credit_code_of(signer);
  if (!code) return Outcome::passed().warn({code::credit_code_absent, {subject}});
  if (info.id.starts_with(*code)) return Outcome::passed();
  return Outcome::failed({code::credit_code_differs,
                          {subject, {"actual", *code}, {"expected", info.id.substr(0, pki::credit_code_size)}}});
}

}  // namespace

Outcome check_signer_in_seal(const Seal& seal, const pki::Certificate& signer) {
  Outcome outcome = check_listed(seal.info, signer);
  if (seal.info.profile() == Profile::hrss) outcome.also(check_credit_code(seal.info, signer));
  if (equal(signer.key_bits, seal.maker->key_bits) || is_same_maker(signer, *seal.maker))
    outcome.warn(code::signer_is_maker);
  return outcome;
}

Outcome check_signer_certificate(const pki::Certificate& signer, const pki::Standing& standing) {
  return Outcome(standing.path_outcome()).also(pki::check_signing_usage(signer));
}

Outcome check_signing_time(const pki::Certificate& signer, Time signed_at, Time now) {
  Outcome outcome =
      pki::check_valid_at(signer, signed_at).explained_by(code::signed_outside_validity, {{"signed_at", signed_at}});
  if (signed_at > now + clock_tolerance) {
    Message ahead(code::signed_in_future, {{"signed_at", signed_at}, {"verified_at", now}});
    if (signed_at <= now + beijing_offset + clock_tolerance) ahead.causes.emplace_back(code::beijing_time_as_utc);
    outcome.also(Outcome::indeterminate(ahead));
  }
  return outcome;
}

}  // namespace hrss::seal
