#include "issue/revoke.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "messages/making.hpp"
#include "messages/seal.hpp"
#include "seal/check_format.hpp"
#include "seal/encode.hpp"
#include "seal/input_rules.hpp"

namespace hrss::issue {
namespace {

constexpr std::chrono::days usual_lifetime{30};

void require_own(const seal::SealList& list, const pki::Certificate& maker, bool ca_rekeyed) {
  if (!seal::is_same_maker(*list.signer, maker)) {
    throw Refusal(code::list_by_other_maker,
                  {{"subject", list.signer->subject.text()}, {"issuer", list.signer->issuer.text()}});
  }
  if (!ca_rekeyed && has_other_ca_key(*list.signer, maker)) throw Refusal(code::list_by_namesake);
  const Outcome signature = list.signature.verify(list.signer->key);
  if (!signature.is_passed())
    throw Refusal(code::seal_list_not_authentic, {{"number", list.content.number}}, {*signature.message()});
}

/// A list speaks only for its own maker's seals. In a seal that was changed, the ID itself may be wrong.
void require_own(const seal::Seal& seal, const pki::Certificate& maker, bool ca_rekeyed) {
  const Fact id{"id", seal.info.id};
  if (!seal::is_same_maker(*seal.maker, maker)) {
    throw Refusal(code::revoked_seal_of_other_maker,
                  {id, {"subject", seal.maker->subject.text()}, {"issuer", seal.maker->issuer.text()}});
  }
  if (!ca_rekeyed && has_other_ca_key(*seal.maker, maker)) throw Refusal(code::revoked_seal_of_namesake, {id});
  const Outcome signature = seal.signature.verify(seal.maker->key);
  if (signature.status() == Status::failed) throw Refusal(code::revoked_seal_changed, {id}, {*signature.message()});
}

/// A mistyped ID revokes nothing, and nobody would notice.
void warn_if_mistyped(const std::string& id, Messages& warnings) {
  const Outcome shape = seal::check_hrss_seal_id(id);
  if (shape.is_fault()) warnings.push_back({code::revoked_id_unusual, {{"id", id}}});
  append(warnings, shape.warnings());
}

/// A second entry for one seal is added only to move its revocation earlier.
void add_entry(IssuedList& list, seal::ListContent::Entry entry) {
  auto& entries = list.content.entries;
  const auto known = std::find_if(entries.begin(), entries.end(), [&](const seal::ListContent::Entry& each) {
    return each.id == entry.id && each.revoked_at <= entry.revoked_at;
  });
  if (known != entries.end()) {
    list.warnings.push_back({code::already_revoked, {{"id", entry.id}, {"revoked_at", known->revoked_at}}});
  } else {
    entries.push_back(std::move(entry));
  }
}

}  // namespace

bool has_other_ca_key(const pki::Certificate& earlier, const pki::Certificate& maker) {
  const auto key_id = [](const pki::Certificate& each) {
    return each.values.authority_key_id.value_or(pki::AuthorityKeyId{}).key_id;
  };
  return !equal(earlier.key_bits, maker.key_bits) && key_id(earlier) && key_id(maker) &&
         !equal(*key_id(earlier), *key_id(maker));
}

IssuedList revoke_seals(const RevocationRequest& request, const seal::SealList* earlier, const pki::Identity& maker,
                        Time now) {
  IssuedList list{.warnings = maker.require_fit_for_signing(now)};
  if (earlier != nullptr) {
    require_own(*earlier, *maker.certificate(), request.ca_rekeyed);
    list.content = earlier->content;
  }
  list.content.number += 1;
  list.content.this_update = now;
  list.content.next_update = request.next_update.value_or(now + usual_lifetime);
  if (list.content.next_update <= now)
    throw Refusal(code::next_update_past, {{"next_update", list.content.next_update}});
  if (request.reason) seal::require_text("reason", *request.reason);
  if (request.revoked_at > now)
    list.warnings.push_back({code::revoked_in_future, {{"revoked_at", *request.revoked_at}}});
  for (const std::string& id : request.ids) {
    seal::require_ascii("esID", id);
    warn_if_mistyped(id, list.warnings);
    add_entry(list, {id, request.revoked_at.value_or(now), request.reason});
  }
  for (const seal::SealPtr& seal : request.seals) {
    require_own(*seal, *maker.certificate(), request.ca_rekeyed);
    seal::require_ascii("esID", seal->info.id);
    add_entry(list, {seal->info.id, request.revoked_at.value_or(now), request.reason});
  }
  list.der = seal::sign_and_assemble(seal::encode(list.content), maker);
  return list;
}

}  // namespace hrss::issue
