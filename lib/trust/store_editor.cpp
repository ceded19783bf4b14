#include "trust/store_editor.hpp"

#include <algorithm>

#include "messages/store.hpp"
#include "pki/path.hpp"
#include "trust/crl_succession.hpp"
#include "trust/known_roots.hpp"

namespace hrss::trust {

void StoreEditor::record(const StoreEntry& entry, Change change) {
  has_changed_ = has_changed_ || change == Change::added || change == Change::removed;
  const auto known = std::find_if(items_.begin(), items_.end(),
                                  [&](const StoreItem& item) { return item.entry.fingerprint == entry.fingerprint; });
  if (known == items_.end()) {
    items_.push_back({entry, change});
  } else if (change != Change::unchanged) {
    *known = {entry, change};
  }
}

bool StoreEditor::put(StoreEntry entry, const Blob& der) {
  entry.fingerprint = fingerprint_of(der);
  entry.size = der.size();
  entry.unsaved = der;
  StoreEntry* stored = store_.find(entry.fingerprint);
  if (stored != nullptr && (entry.role != Role::anchor || stored->role == Role::anchor)) {
    record(*stored, Change::unchanged);
    return false;
  }
  record(entry, Change::added);
  (stored != nullptr ? *stored : store_.entries.emplace_back()) = std::move(entry);
  return true;
}

void StoreEditor::add(const pki::CertificatePtr& certificate, Role role) {
  if (put({.role = role,
           .name = certificate->subject,
           .from = certificate->validity.start,
           .until = certificate->validity.end},
          certificate->der))
    (role == Role::anchor ? trust_.anchors : trust_.intermediates).push_back(certificate);
}

void StoreEditor::add(const pki::Crl& crl) {
  const bool is_indirect = (crl.scope && crl.scope->indirect) || !crl.foreign_entries.empty();
  if (put({.role = Role::crl,
           .name = crl.issuer,
           .from = crl.this_update,
           .until = crl.next_update,
           .is_indirect = is_indirect},
          crl.der))
    link_editions(crl);
  warn_if_unchecked(crl.der, provenance(crl));
}

void StoreEditor::add(const seal::SealList& list) {
  put({.role = Role::seal_list,
       .name = list.signer->subject,
       .from = list.content.this_update,
       .until = list.content.next_update},
      list.der);
  warn_if_unchecked(list.der, provenance(list));
}

void StoreEditor::warn_if_unchecked(const Blob& der, Provenance found) {
  if (found == Provenance::vouched_for) return;
  const std::string fingerprint = fingerprint_of(der);
  for (StoreItem& item : items_) {
    if (item.entry.fingerprint == fingerprint)
      item.warnings = {{code::stored_list_unchecked, {{"issuer", item.entry.name.text()}}}};
  }
}

/// Only for a CA's own key: the standing of a separate CRL signer may differ from one edition to the next.
void StoreEditor::link_editions(const pki::Crl& crl) {
  const pki::Certificates signers = signers_of(crl);
  if (signers.empty() || !signers.front()->is_ca() || !signers.front()->validity.contains(crl.this_update)) return;
  for (StoreEntry& entry : store_.entries) {
    if (entry.role != Role::crl || entry.successor || entry.from >= crl.this_update || !entry.name.matches(crl.issuer))
      continue;
    const pki::CrlPtr older = store_.crl(entry);
    if (is_signed_by(*older, *signers.front())) entry.successor = succession(*older, crl);
  }
}

void StoreEditor::add_address(const std::string& url) {
  if (std::find(store_.addresses.begin(), store_.addresses.end(), url) != store_.addresses.end()) return;
  store_.addresses.push_back(url);
  has_changed_ = true;
}

bool StoreEditor::remove(const std::string& fingerprint) {
  const StoreEntry* stored = store_.find(fingerprint);
  if (stored == nullptr) {
    return std::any_of(items_.begin(), items_.end(),
                       [&](const StoreItem& item) { return item.entry.fingerprint == fingerprint; });
  }
  record(*stored, Change::removed);
  std::erase_if(store_.entries, [&](const StoreEntry& entry) { return entry.fingerprint == fingerprint; });
  for (StoreEntry& entry : store_.entries) {
    if (entry.successor && entry.successor->fingerprint == fingerprint) entry.successor.reset();
  }
  return true;
}

bool StoreEditor::remove_address(const std::string& url) {
  const bool was_there = std::erase(store_.addresses, url) > 0;
  has_changed_ = has_changed_ || was_there;
  return was_there;
}

void StoreEditor::list_all() {
  for (const StoreEntry& entry : store_.entries) items_.push_back({entry});
  std::stable_sort(items_.begin(), items_.end(),
                   [](const StoreItem& a, const StoreItem& b) { return a.entry.role < b.entry.role; });
}

bool StoreEditor::has_path(const pki::CertificatePtr& certificate) const {
  const std::vector<pki::Path> paths = pki::find_paths(certificate, trust_).paths;
  return std::any_of(paths.begin(), paths.end(),
                     [](const pki::Path& path) { return !pki::check_constraints(path).is_fault(); });
}

pki::Certificates StoreEditor::named(const pki::Name& subject) const {
  pki::Certificates found;
  for (const pki::Certificates* pool : {&trust_.anchors, &trust_.intermediates}) {
    std::copy_if(pool->begin(), pool->end(), std::back_inserter(found),
                 [&](const pki::CertificatePtr& each) { return each->subject.matches(subject); });
  }
  return found;
}

bool StoreEditor::is_signed_by(const pki::Crl& crl, const pki::Certificate& signer) const {
  return trust_.admit(pki::check_issued_by(crl, signer)).is_passed();
}

pki::Certificates StoreEditor::signers_of(const pki::Crl& crl) const {
  pki::Certificates signers = named(crl.issuer);
  std::erase_if(signers, [&](const pki::CertificatePtr& each) { return !is_signed_by(crl, *each) || !has_path(each); });
  return signers;
}

Provenance StoreEditor::provenance(const pki::Crl& crl) const {
  if (!signers_of(crl).empty()) return Provenance::vouched_for;
  const pki::Certificates issuers = named(crl.issuer);
  const bool may_be_signed =
      issuers.empty() || std::any_of(issuers.begin(), issuers.end(),
                                     [&](const pki::CertificatePtr& each) { return is_signed_by(crl, *each); });
  return may_be_signed ? Provenance::unknown : Provenance::forged;
}

Provenance StoreEditor::provenance(const seal::SealList& list) const {
  if (!trust_.admit(list.signature.verify(list.signer->key)).is_passed()) return Provenance::forged;
  return has_path(list.signer) ? Provenance::vouched_for : Provenance::unknown;
}

bool StoreEditor::is_outdated(const pki::Crl& crl) const {
  const pki::Certificates signers = signers_of(crl);
  return !signers.empty() && std::any_of(store_.entries.rbegin(), store_.entries.rend(), [&](const StoreEntry& entry) {
    if (entry.role != Role::crl || entry.from <= crl.this_update || !entry.name.matches(crl.issuer)) return false;
    const pki::CrlPtr later = store_.crl(entry);
    return is_same_series(crl, *later) && is_signed_by(*later, *signers.front());
  });
}

bool StoreEditor::is_outdated(const seal::SealList& list) const {
  return std::any_of(store_.entries.rbegin(), store_.entries.rend(), [&](const StoreEntry& entry) {
    if (entry.role != Role::seal_list || entry.from < list.content.this_update) return false;
    const seal::SealListPtr later = store_.seal_list(entry);
    return later->content.number > list.content.number && seal::is_same_maker(*later->signer, *list.signer) &&
           provenance(*later) == Provenance::vouched_for;
  });
}

void StoreEditor::describe_certificate(StoreItem& item) const {
  const pki::CertificatePtr certificate = store_.certificate(item.entry);
  const Fact subject{"subject", certificate->subject.text()};
  if (item.entry.role == Role::intermediate) {
    item.has_path = has_path(certificate);
    if (!certificate->is_ca() && item.change == Change::added)
      item.warnings.push_back({code::stored_end_entity, {subject}});
    if (*item.has_path) return;
    item.warnings.push_back({code::stored_without_path, {subject, {"issuer", certificate->issuer.text()}}});
  }
  const KnownRoot* root = known_root_named(certificate->subject);
  if (root != nullptr && root->fingerprint != item.entry.fingerprint) {
    item.warnings.push_back(
        {code::root_name_borrowed, {subject, {"root", root->title()}, {"fingerprint", root->fingerprint}}});
  }
}

StoreReport StoreEditor::report() const {
  StoreReport report{.folder = store_.folder(),
                     .items = items_,
                     .addresses = store_.addresses,
                     .is_empty_store = store_.entries.empty() && items_.empty()};
  for (StoreItem& item : report.items) {
    if (item.entry.is_certificate() && item.change != Change::removed) describe_certificate(item);
  }
  return report;
}

}  // namespace hrss::trust
