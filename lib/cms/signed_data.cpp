#include "cms/signed_data.hpp"

#include "base/error.hpp"
#include "messages/limits.hpp"
#include "messages/ofd.hpp"
#include "messages/signed_data.hpp"
#include "pki/check_signed_data.hpp"
#include "seal/check_format.hpp"
#include "seal/check_time_stamp.hpp"

namespace hrss::cms {
namespace {

struct PlainSignature {
  pki::SignedData data;
  Messages deviations;
  Blob content;
  std::optional<Time> stated_time;
};

/// Vendors attach the content itself, or its SM3, bare or in base64.
bool stands_for(ByteView attached, ByteView content) {
  const Bytes digest = crypto::sm3(content);
  return equal(attached, content) || equal(attached, digest) || as_text(attached) == to_base64(digest);
}

const Blob& signed_content(const PlainSignature& signature) {
  return signature.data.content && !signature.data.content->empty() ? *signature.data.content : signature.content;
}

Outcome check_content(const PlainSignature& signature, const pki::SignerInfo& signer,
                      const Outcome& signature_outcome) {
  const Blob& attached = signed_content(signature);
  if (!stands_for(attached, signature.content)) return Outcome::failed(code::attached_content_differs);
  if (signer.has_attributes) {
    const Outcome direct = pki::check_message_digest(signer, signature.content);
    return direct.status() == Status::failed && !equal(attached, signature.content)
               ? pki::check_message_digest(signer, attached)
               : direct;
  }
  // Without attributes there is no digest to compare: the signature itself is what ties it to the content.
  return signature_outcome.is_passed() ? Outcome::passed() : Outcome::skipped(code::no_separate_digest);
}

seal::TimeStampField time_stamp_of(const pki::SignerInfo& signer) {
  try {
    return {signer.time_stamp ? std::optional(der::parse(*signer.time_stamp, pki::read_time_stamp)) : std::nullopt};
  } catch (const Malformed& damage) {
    return {std::nullopt, damage.message()};
  }
}

seal::Judgement verify_signer(const PlainSignature& signature, const pki::SignerInfo& signer,
                              const seal::Context& context) {
  seal::Judgement judgement{.signer = pki::find_signer(signature.data, signer, context.trust),
                            .carried = signature.data.carried.certificates};
  Result& result = judgement.result;
  result.profile = seal::profile_name(judgement.profile());
  result.signed_at = signer.signing_time ? signer.signing_time : signature.stated_time;
  if (judgement.signer) result.signer = pki::summarize(*judgement.signer);
  const Outcome signed_by = judgement.signer ? pki::check_signer_signature(signature.data, signer, *judgement.signer,
                                                                           signed_content(signature))
                                             : Outcome::indeterminate(code::signer_certificate_missing);
  judgement.add(seal::step::signature_format, seal::check_deviations(signature.deviations, context.policy.strict));
  judgement.add(seal::step::signature, signed_by);
  judgement.add(seal::step::signer_in_seal, Outcome::skipped(code::no_seal));
  for (const seal::StepKind& kind : seal::step::of_seal().subspan(1))
    judgement.add(kind, Outcome::skipped(code::no_seal));

  const bool can_judge_signer = judgement.signer && result.signed_at;
  const Outcome lacking = judgement.signer ? Outcome::indeterminate(code::signing_time_absent)
                                           : Outcome::skipped(code::signer_certificate_missing);
  if (can_judge_signer) {
    seal::add_signer_steps(judgement, *result.signed_at, context);
  } else {
    for (const seal::StepKind& kind :
         {seal::step::signer_cert, seal::step::signing_time, seal::step::signer_revocation})
      judgement.add(kind, lacking);
  }
  judgement.add(seal::step::data_hash, check_content(signature, signer, signed_by));
  if (can_judge_signer) {
    seal::add_time_stamp_step(judgement, time_stamp_of(signer), signer.signature.value(), context);
  } else {
    judgement.add(seal::step::timestamp, lacking);
  }
  return judgement;
}

}  // namespace

std::vector<seal::Case> read_signed_data(const document::Envelope& envelope) {
  der::Notes notes{.deviations = envelope.deviations};
  Bytes content;
  envelope.content->stream({}, [&](ByteView piece) { append(content, piece); });
  pki::SignedData data = der::parse(envelope.value, notes,
                                    [](der::Reader& reader) { return pki::read_signed_data(reader, "ContentInfo"); });
  if (data.signers.empty()) throw Malformed(code::not_signed);
  if (data.signers.size() > limits::signers) throw Malformed(code::limit_results, {{"limit", limits::signers}});
  const auto signature = std::make_shared<const PlainSignature>(
      PlainSignature{std::move(data), std::move(notes.deviations), Blob(std::move(content)), envelope.stated_time});
  std::vector<seal::Case> cases;
  for (const pki::SignerInfo& signer : signature->data.signers) {
    cases.emplace_back(
        [signature, &signer](const seal::Context& context) { return verify_signer(*signature, signer, context); });
  }
  return cases;
}

}  // namespace hrss::cms
