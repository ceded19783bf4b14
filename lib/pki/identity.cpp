#include "pki/identity.hpp"

#include "base/error.hpp"
#include "crypto/ec_signature.hpp"
#include "messages/keys.hpp"
#include "messages/signatures.hpp"
#include "pki/path.hpp"

namespace hrss::pki {

Identity::Identity(CertificatePtr certificate, std::shared_ptr<const crypto::Signer> signer)
    : certificate_(std::move(certificate)), signer_(std::move(signer)) {
  const auto key = signer_->public_key();
  const Fact subject{"subject", certificate_->subject.text()};
  if (key && key->type() != crypto::KeyType::sm2)
    throw Refusal(code::key_not_sm2, {{"key", crypto::key_type_name(key->type())}});
  if (certificate_->key.type() != crypto::KeyType::sm2) throw Refusal(code::certificate_not_sm2, {subject});
  if (key && !key->same_as(certificate_->key)) throw Refusal(code::key_mismatch, {subject});
}

Bytes Identity::sign(ByteView message) const {
  const auto signature = crypto::normalize_ec_signature(signer_->sign(message));
  const auto verifies = [&](crypto::Sm2UserId id) {
    return signature && certificate_->key.verifies(crypto::sm2_with_sm3, message, signature->der, id);
  };
  if (verifies(crypto::Sm2UserId::standard)) return signature->der;
  throw Refusal(code::signer_output_wrong, {{"subject", certificate_->subject.text()}},
                verifies(crypto::Sm2UserId::empty) ? Messages{code::empty_sm2_id} : Messages{});
}

Messages Identity::require_fit_for_signing(Time time) const {
  Outcome fit = check_signing_usage(*certificate_);
  fit.also(check_valid_at(*certificate_, time)).also(check_constraints({certificate_}));
  if (fit.is_fault()) throw Refusal(*fit.message());
  return fit.warnings();
}

}  // namespace hrss::pki
