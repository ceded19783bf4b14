#include "messages/signed_data.hpp"

#include <deque>

#include "base/error.hpp"
#include "base/limits.hpp"
#include "cms/claim.hpp"
#include "cms/proof.hpp"
#include "cms/schemes.hpp"
#include "der/oids.hpp"
#include "der/writer.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "messages/pdf.hpp"
#include "messages/signer.hpp"
#include "pki/check_signed_data.hpp"

namespace hrss::cms {
namespace {

using crypto::Digest;

pki::SignedData parse(const document::Envelope& envelope, der::Notes& notes) {
  try {
    return der::parse(envelope.value, notes,
                      [](der::Reader& reader) { return pki::read_signed_data(reader, "ContentInfo"); });
  } catch (const Malformed& damage) {
    // Fiscal receipts put a private structure under the identifier of signed data.
    const auto whole = der::first_element(envelope.value);
    const bool may_be_private =
        envelope.declared == seal::Kind::unknown || (seal::kind_of(envelope.value) == seal::Kind::signed_data &&
                                                     !der::has_tag_at(envelope.value, {1}, der::context(0)));
    if (!may_be_private || !whole || whole->cut || is_limit(damage.message().code)) throw;
    throw Undecided(code::sub_filter_unsupported, envelope.names, {damage.message()});
  }
}

/// RFC 5652 5.4 signs the attributes just as it signs a content. So whoever removes them can present them as the
/// content of a signature that has none.
bool looks_like_attributes(ByteView content) {
  return der::has_tag_at(content, {}, der::Tag::set) && der::has_tag_at(content, {0, 0}, der::Tag::oid) &&
         as_text(content).find(as_text(der::oid(oid::message_digest))) != std::string_view::npos;
}

/// Anyone can put a whole document among the unsigned parts, and readers would find it there.
bool hides_a_document(const Blob& value, const pki::SignedData& data) {
  const auto count = [](ByteView bytes, std::string_view mark) {
    std::size_t found = 0;
    for (std::size_t at = as_text(bytes).find(mark); at != std::string_view::npos;
         at = as_text(bytes).find(mark, at + 1))
      ++found;
    return found;
  };
  const auto is_outside = [&](std::string_view mark) {
    return count(value, mark) > count(data.content.value_or(Blob()), mark);
  };
  using namespace std::string_view_literals;
  return is_outside("%PDF-") || is_outside("PK\x05\x06\0\0"sv);
}

/// The content inside the signed data, if there is one, and the content outside it.
class Contents {
 public:
  Contents(const document::Envelope& envelope, const pki::SignedData& data)
      : attached_(data.content.value_or(Blob())),
        inside_(attached_),
        outside_hashing_(*envelope.content),
        inside_hashing_(inside_) {
    if (attached_.empty()) return;
    outside_hashing_.want({Digest::sm3});
    if (!envelope.may_attach_digest) return;
    for (const auto& [digest, size] : {std::pair{Digest::sm3, 32U},
                                       {Digest::sm3, 44U},
                                       {Digest::sha256, 32U},
                                       {Digest::sha1, 20U},
                                       {Digest::sha384, 48U},
                                       {Digest::sha512, 64U}}) {
      if (attached_.size() != size) continue;
      stand_ins_.push_back(digest);
      outside_hashing_.want({digest});
    }
  }

  Hashing& signed_one() { return attached_.empty() ? outside_hashing_ : inside_hashing_; }

  void want_digest(Digest digest) {
    signed_one().want({digest});
    if (!stand_ins_.empty()) outside_hashing_.want({digest});
  }

  /// What is attached is the content outside, or its digest, bare or in base64.
  Outcome check_agreement() {
    const Outcome& reading = outside_hashing_.reading();
    if (attached_.empty()) return reading;
    if (!reading.is_passed())
      return reading.message()->code == code::original_missing ? Outcome::passed({{"original", "attached"}}) : reading;
    if (outside_hashing_.value({Digest::sm3}) == crypto::sm3(attached_)) return reading;
    for (const Digest digest : stand_ins_) {
      const Bytes& actual = outside_hashing_.value({digest});
      if (equal(attached_, actual) || as_text(attached_) == to_base64(actual))
        return pki::compare_digests(digest, actual, actual, code::attached_content_differs);
    }
    return Outcome::failed(code::attached_content_differs);
  }

  /// After check_agreement() has found both. Beside an attached digest, vendors state the digest of either.
  Outcome check_message_digest(const pki::SignerInfo& signer) {
    const auto digest = pki::digest_of(signer);
    if (!digest) return pki::check_message_digest(signer, {});
    signed_one().reading();
    Outcome outcome = pki::check_message_digest(signer, signed_one().value({*digest}));
    if (outcome.status() != Status::failed || stand_ins_.empty()) return outcome;
    return pki::check_message_digest(signer, outside_hashing_.value({*digest}));
  }

 private:
  Blob attached_;
  pki::ContentInMemory inside_;
  Hashing outside_hashing_;
  Hashing inside_hashing_;
  std::vector<Digest> stand_ins_;
};

/// One signer. All are made before any is checked, so that the content is read once.
class SignerCheck {
 public:
  SignerCheck(const pki::SignedData& data, const pki::SignerInfo& signer, pki::CertificatePtr certificate,
              Contents& contents)
      : data_(data),
        signer_(signer),
        certificate_(std::move(certificate)),
        contents_(contents),
        attributes_(signer.signature.message()),
        attributes_hashing_(attributes_) {
    const auto digest = pki::digest_of(signer);
    if (signer.has_attributes && digest) contents.want_digest(*digest);
    if (certificate_)
      proof_.emplace(signer.signature, digest, certificate_,
                     signer.has_attributes ? attributes_hashing_ : contents.signed_one());
  }

  void fill(Claim& claim) {
    claim.signer = certificate_;
    claim.signature_value = signer_.signature.value();
    if (signer_.signing_time) claim.signed_at = signer_.signing_time;
    if (proof_)
      claim.signature = claim.noting_weakness(proof_->explained(proof_->check()))
                            .also(pki::check_attributes(data_, signer_, *certificate_));
    if (!signer_.has_attributes && claim.signature.is_passed() && looks_like_attributes(contents_.signed_one().head()))
      claim.signature.also(Outcome::indeterminate(code::attributes_as_content));
    if (proof_ && !pki::digest_of(signer_) && claim.signature.status() == Status::indeterminate)
      claim.signature = pki::unsupported(signer_.digest_algorithm);
    if (signer_.has_attributes && !signer_.content_type) check_without_type(claim);
    if (signer_.has_countersignature) claim.signature.warn(code::countersignature_unchecked);
    Outcome agreement = claim.noting_weakness(contents_.check_agreement());
    if (agreement.is_passed() && signer_.has_attributes)
      agreement.also(claim.noting_weakness(contents_.check_message_digest(signer_)));
    // Without attributes there is no digest to compare: the signature itself is what ties it to the content.
    if (!agreement.is_passed() || signer_.has_attributes || claim.signature.is_passed())
      claim.data_hash = std::move(agreement);
  }

 private:
  /// RFC 5652 5.3: nothing else protects the content's type, which must then be plain data.
  void check_without_type(Claim& claim) const {
    const Message missing(code::attribute_missing, {{"attribute", "contentType"}});
    if (data_.content_type != oid::cms_data && data_.content_type != oid::gm_data) {
      claim.signature.also(Outcome::failed(missing));
    } else {
      claim.deviations.emplace_back(code::content_type_unsigned);
    }
  }

  const pki::SignedData& data_;
  const pki::SignerInfo& signer_;
  pki::CertificatePtr certificate_;
  Contents& contents_;
  pki::ContentInMemory attributes_;
  Hashing attributes_hashing_;
  std::optional<Proof> proof_;
};

}  // namespace

std::vector<seal::Case> read_signed_data(const document::Envelope& envelope, const pki::Certificates& given) {
  der::Notes notes{.deviations = envelope.deviations};
  const pki::SignedData data = parse(envelope, notes);
  if (data.signers.empty()) throw Malformed(code::not_signed);
  if (data.signers.size() > limits::signers) throw Malformed(code::limit_results, {{"limit", limits::signers}});
  Contents contents(envelope, data);
  std::deque<SignerCheck> checks;
  for (const pki::SignerInfo& signer : data.signers)
    checks.emplace_back(data, signer, find_signer(data, signer, envelope, given), contents);
  const bool has_hidden = hides_a_document(envelope.value, data);
  std::vector<seal::Case> cases;
  for (std::size_t i = 0; i < checks.size(); ++i) {
    Claim claim(envelope);
    claim.deviations = notes.deviations;
    claim.carried = {data.carried};
    checks[i].fill(claim);
    if (has_hidden) claim.data_hash.also(Outcome::indeterminate(code::document_in_signature));
    add_time_stamp(claim, data.signers[i].time_stamp, envelope);
    cases.push_back(case_of(std::move(claim)));
  }
  return cases;
}

}  // namespace hrss::cms
