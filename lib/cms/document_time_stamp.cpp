#include <array>

#include "cms/claim.hpp"
#include "cms/schemes.hpp"
#include "messages/signer.hpp"
#include "pki/check_signed_data.hpp"
#include "seal/check_time_stamp.hpp"

namespace hrss::cms {
namespace {

Outcome check_imprint(const pki::TimeStamp& token, pki::Content& content) {
  const auto digest = crypto::find_digest(token.imprint_algorithm);
  if (!digest) return pki::unsupported(token.imprint_algorithm);
  const pki::Digests found = content.digests(std::array{pki::Digesting{*digest}}, {});
  return found.values.empty() ? found.reading
                              : pki::compare_digests(*digest, token.imprint, found.values.front(), code::data_changed);
}

}  // namespace

std::vector<seal::Case> read_document_time_stamp(const document::Envelope& envelope, const pki::Certificates& given) {
  der::Notes notes{.deviations = envelope.deviations};
  const pki::TimeStamp token = der::parse(envelope.value, notes, pki::read_time_stamp);
  Claim claim(envelope);
  claim.is_time_stamp = true;
  claim.deviations = std::move(notes.deviations);
  claim.signed_at = token.time;
  claim.carried = {token.signed_data.carried};
  claim.signer = find_signer(token.signed_data, token.signed_data.signers.front(), envelope, given);
  if (claim.signer)
    claim.signature = seal::check_token(token, *claim.signer,
                                        [&](Outcome checked) { return claim.noting_weakness(std::move(checked)); });
  claim.data_hash = claim.noting_weakness(check_imprint(token, *envelope.content));
  return {case_of(std::move(claim))};
}

}  // namespace hrss::cms
