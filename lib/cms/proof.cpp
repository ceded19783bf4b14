#include "cms/proof.hpp"

#include <algorithm>
#include <array>

#include "base/error.hpp"
#include "crypto/sm2_digest.hpp"
#include "der/values.hpp"
#include "messages/files.hpp"
#include "messages/signatures.hpp"
#include "messages/signed_data.hpp"

namespace hrss::cms {
namespace {

using crypto::KeyType;

pki::SignedBytes fitted(const pki::SignedBytes& signature, std::optional<crypto::Digest> stated,
                        const crypto::PublicKey& key) {
  const auto& scheme = signature.scheme();
  if (scheme && (scheme->key != KeyType::rsa || scheme->pss_mask || scheme->digest == stated)) return signature;
  const auto info = key.digest_info_in(signature.value());
  if (!info) return signature;
  const auto digest = crypto::find_digest(der::oid_at(*info, {0, 0}));
  return signature.under(digest ? std::optional(crypto::Scheme{KeyType::rsa, *digest}) : std::nullopt);
}

bool is_sm2(const pki::SignedBytes& signature, const crypto::PublicKey& key) {
  return signature.scheme() == crypto::sm2_with_sm3 && key.type() == KeyType::sm2 && key.is_usable();
}

}  // namespace

void Hashing::want(const pki::Digesting& digesting) {
  if (std::ranges::find(wanted_, digesting) == wanted_.end()) wanted_.push_back(digesting);
}

const Outcome& Hashing::reading() {
  if (!found_) found_ = content_.digests(wanted_, {});
  return found_->reading;
}

const Bytes& Hashing::value(const pki::Digesting& digesting) const {
  return found_.value().values.at(static_cast<std::size_t>(std::ranges::find(wanted_, digesting) - wanted_.begin()));
}

Proof::Proof(const pki::SignedBytes& signature, std::optional<crypto::Digest> stated, pki::CertificatePtr signer,
             Hashing& hashing)
    : signature_(fitted(signature, stated, signer->key)),
      signer_(std::move(signer)),
      hashing_(hashing),
      digesting_{signature_.scheme().value_or(crypto::Scheme{}).digest} {
  if (is_sm2(signature_, signer_->key)) digesting_.prefix = crypto::sm2_z(signer_->key_bits);
  hashing_.want(digesting_);
}

Outcome Proof::check() const {
  const Outcome& reading = hashing_.reading();
  return reading.is_passed() ? signature_.verify_digest(signer_->key, hashing_.value(digesting_)) : reading;
}

Outcome Proof::explained(const Outcome& checked) const {
  if (checked.status() != Status::failed || checked.message()->code != code::bad_signature ||
      !is_sm2(signature_, signer_->key))
    return checked;
  const std::array<pki::Digesting, 2> mistakes{
      {{crypto::Digest::sm3, crypto::sm2_z(signer_->key_bits, crypto::Sm2UserId::empty)}, {crypto::Digest::sm3}}};
  try {
    const std::vector<Bytes> digests = hashing_.content().digests(mistakes, {}).values;
    for (std::size_t i = 0; i < digests.size(); ++i) {
      if (signature_.verify_digest(signer_->key, digests[i]).is_passed())
        return Outcome::failed(i == 0 ? code::empty_sm2_id : code::sm2_without_z);
    }
  } catch (const CannotRun& error) {
    if (error.message().code != code::input_not_seekable) throw;
  }
  return checked;
}

}  // namespace hrss::cms
