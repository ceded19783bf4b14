#include "issue/renew.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "issue/revoke.hpp"
#include "messages/deviations.hpp"
#include "messages/files.hpp"
#include "messages/making.hpp"
#include "messages/seal.hpp"
#include "seal/typed_id.hpp"
#include "trust/load.hpp"

namespace hrss::issue {
namespace {

seal::Parsed<seal::SealPtr> read_seal(const std::string& path) {
  try {
    return trust::load_one_seal(path);
  } catch (const Malformed& damage) {
    throw Refusal(code::input_damaged, {{"path", path}}, {damage.message()});
  }
}

/// False when the list is another maker's, and so says nothing.
bool require_unrevoked(const seal::Seal& seal, const seal::SealList& list) {
  if (!seal::is_same_maker(*list.signer, *seal.maker)) return false;
  if (const Outcome signature = list.signature.verify(list.signer->key); !signature.is_passed())
    throw Refusal(code::seal_list_not_authentic, {{"number", list.content.number}}, {*signature.message()});
  const auto entry = list.by_id.find(seal::normalized_id(seal.info.id));
  if (entry != list.by_id.end())
    throw Refusal(code::renewed_seal_revoked, {{"id", seal.info.id}, {"revoked_at", entry->second->revoked_at}});
  return true;
}

}  // namespace

OldSeal::OldSeal(const Renewal& renewal) : renewal_(renewal), seal_(read_seal(renewal.seal.value())) {}

SealRequest OldSeal::request() const {
  const seal::SealInfo& info = seal_.value->info;
  SealRequest request{.profile = info.profile(),
                      .vendor = info.vendor,
                      .id = info.id,
                      .type = info.type,
                      .name = info.name,
                      .kept_owners = info.owners,
                      .kept_picture = info.picture,
                      .extensions = info.extensions};
  for (const seal::Owner& owner : info.owners) {
    if (owner.certificate) request.owners.push_back(owner.certificate);
    if (owner.digest_type) request.owners_by_digest = true;
  }
  if (!info.extensions.empty() && std::ranges::count(seal_.deviations, code::explicit_default, &Message::code) > 0)
    request.critical_false = pki::CriticalFalse::spell_out;
  return request;
}

Messages OldSeal::complete_dates(SealRequest& request) const {
  const Period old = seal_.value->info.validity;
  const auto begins_later = [&](const pki::CertificatePtr& owner) { return owner->validity.start > old.start; };
  // The new seal reaches no further back than the old one.
  if (!request.valid_from && std::ranges::none_of(request.owners, begins_later)) request.valid_from = old.start;
  if (!request.valid_to && request.owners.empty()) request.valid_to = old.end;
  const auto ends_no_later = [&](const pki::CertificatePtr& owner) { return owner->validity.end <= old.end; };
  const bool is_longer =
      request.valid_to ? *request.valid_to > old.end : std::ranges::none_of(request.owners, ends_no_later);
  return is_longer ? Messages{} : Messages{{code::renewal_no_longer, {{"valid_to", old.end}}}};
}

Messages OldSeal::require_renewable(const pki::Certificate& maker) const {
  const seal::Seal& seal = *seal_.value;
  const Fact id{"id", seal.info.id};
  if (!seal::is_same_maker(*seal.maker, maker) || (!renewal_.ca_rekeyed && has_other_ca_key(*seal.maker, maker)))
    throw Refusal(code::renewed_seal_of_other_maker,
                  {id, {"subject", seal.maker->subject.text()}, {"issuer", seal.maker->issuer.text()}});
  if (const Outcome signature = seal.signature.verify(seal.maker->key); !signature.is_passed())
    throw Refusal(code::renewed_seal_changed, {id}, {*signature.message()});
  Messages warnings;
  if (!equal(seal.maker->key_bits, maker.key_bits))
    warnings.push_back({code::renewed_under_other_key, {{"serial", to_hex(seal.maker->serial)}}});
  bool has_own_list = false;
  for (const std::string& path : renewal_.lists) {
    for (const seal::SealListPtr& list : trust::load_seal_lists(path, warnings))
      has_own_list = require_unrevoked(seal, *list) || has_own_list;
  }
  if (!renewal_.lists.empty() && !has_own_list) warnings.emplace_back(code::seal_list_other_maker);
  return warnings;
}

}  // namespace hrss::issue
