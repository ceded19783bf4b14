#include "trust/store_jobs.hpp"

#include <algorithm>
#include <set>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "base/unicode.hpp"
#include "messages/network.hpp"
#include "messages/store.hpp"
#include "net/http.hpp"
#include "trust/material.hpp"
#include "trust/store_editor.hpp"

namespace hrss::trust {
namespace {

constexpr std::size_t fingerprint_digits = 64;

StoreReport edit(const std::string& folder, const std::function<void(StoreEditor&)>& work) {
  StoreReport report;
  Store::update(folder, [&](Store& store) {
    StoreEditor editor(store);
    work(editor);
    report = editor.report();
    return editor.has_changed();
  });
  return report;
}

bool has(const std::vector<std::string>& values, const std::string& wanted) {
  return std::find(values.begin(), values.end(), wanted) != values.end();
}

/// A version 1 root has no way to say that it is a CA.
bool is_root(const pki::Certificate& certificate, const pki::Trust& trust) {
  return certificate.is_self_issued() && (certificate.is_ca() || certificate.version == 1) &&
         trust.admit(pki::check_issued_by(certificate, certificate)).is_passed();
}

void add_certificates(const Material& material, const AddRequest& request, StoreEditor& editor) {
  const bool has_ca = std::any_of(material.certificates.begin(), material.certificates.end(),
                                  [](const pki::CertificatePtr& each) { return each->is_ca(); });
  const bool is_pinned = !request.fingerprints.empty();
  for (const pki::CertificatePtr& certificate : material.certificates) {
    const std::string fingerprint = fingerprint_of(certificate->der);
    const bool is_confirmed = has(request.fingerprints, fingerprint);
    // --anchor means those with the fingerprints; without any, not an end entity that merely came along with its CAs.
    const bool is_chosen = request.as_anchor && (is_pinned ? is_confirmed : certificate->is_ca() || !has_ca);
    const bool is_anchor = is_chosen || is_root(*certificate, editor.certificates());
    if (is_anchor && !is_confirmed && (is_pinned || net::is_http_url(material.source)) &&
        !pki::contains(editor.certificates().anchors, *certificate)) {
      throw Refusal(code::anchor_unconfirmed, {{"subject", certificate->subject.text()}, {"fingerprint", fingerprint}});
    }
    editor.add(certificate, is_anchor ? Role::anchor : Role::intermediate);
  }
}

Message forgery(const Material& material, const pki::Name& issuer) {
  return {code::stored_list_forged, {{"path", material.source}, {"issuer", issuer.text()}}};
}

const pki::Name& issuer_of(const pki::Crl& crl) { return crl.issuer; }
const pki::Name& issuer_of(const seal::SealList& list) { return list.signer->subject; }
Period period_of(const pki::Crl& crl) { return {crl.this_update, crl.next_update.value_or(Time::max())}; }
Period period_of(const seal::SealList& list) { return {list.content.this_update, list.content.next_update}; }

template <class Visit>
void for_each_list(const Material& material, const Visit& visit) {
  for (const pki::CrlPtr& crl : material.crls) visit(*crl);
  for (const seal::SealListPtr& list : material.seal_lists) visit(*list);
}

void add_lists(const Material& material, StoreEditor& editor) {
  for_each_list(material, [&](const auto& list) {
    if (editor.provenance(list) == Provenance::forged) throw Refusal(forgery(material, issuer_of(list)));
    editor.add(list);
  });
  if (material.has_lists() && net::is_http_url(material.source)) editor.add_address(material.source);
}

/// Certificates in the answer are ignored: an update never changes who is trusted.
void take_fresh_lists(const Material& material, StoreEditor& editor, Messages& failures) {
  const Fact address{"address", material.source};
  if (!material.has_lists()) failures.push_back({code::answer_unusable, {address}, {code::fetched_no_list}});
  for_each_list(material, [&](const auto& list) {
    const Provenance provenance = editor.provenance(list);
    const Period period = period_of(list);
    if (provenance == Provenance::forged) {
      failures.push_back(forgery(material, issuer_of(list)));
    } else if (provenance == Provenance::unknown) {
      failures.push_back(
          {code::answer_unusable, {address}, {{code::stored_list_unchecked, {{"issuer", issuer_of(list).text()}}}}});
    } else if (editor.is_outdated(list)) {
      failures.push_back(
          {code::answer_unusable, {address}, {{code::fetched_list_older, {{"this_update", period.start}}}}});
    } else {
      editor.add(list);
      if (period.end < current_time())
        failures.push_back({code::fetched_list_stale, {address, {"next_update", period.end}}});
    }
  });
}

std::set<std::string> addresses_to_fetch(const std::string& folder, Messages& warnings) {
  Store store(folder);
  const StoreEditor editor(store);
  std::set<std::string> urls(store.addresses.begin(), store.addresses.end());
  for (const StoreEntry& entry : store.entries) {
    if (!entry.is_certificate()) continue;
    const pki::CertificatePtr certificate = store.certificate(entry);
    // No new CRL can clear an expired certificate, and the CRL above an anchor is never consulted.
    const bool is_above_anchor = entry.role == Role::anchor && !certificate->is_self_issued();
    if (certificate->validity.end < current_time() || is_above_anchor || !editor.has_path(certificate)) continue;
    std::vector<std::string> own = certificate->crl_addresses();
    std::erase_if(own, [](const std::string& url) { return !net::is_http_url(url); });
    if (own.empty() && entry.role != Role::anchor)
      warnings.push_back({code::store_no_http_address, {{"subject", certificate->subject.text()}}});
    urls.insert(own.begin(), own.end());
  }
  if (urls.empty()) warnings.emplace_back(code::store_no_addresses);
  return urls;
}

}  // namespace

std::optional<std::string> read_fingerprint(std::string_view text) {
  std::string digits = without(without(typed::word(with_plain_spaces(std::string(text))), white_space), ":-");
  // As `openssl x509 -fingerprint -sha256` prints it.
  if (constexpr std::string_view label = "sha256fingerprint="; digits.starts_with(label)) digits.erase(0, label.size());
  if (digits.size() != fingerprint_digits || !from_hex(digits)) return std::nullopt;
  return digits;
}

StoreReport add_to_store(const std::string& folder, const AddRequest& request) {
  Messages notices;
  std::vector<Material> materials;
  std::set<std::string> offered;
  for (const std::string& source : request.sources) {
    materials.push_back(net::is_http_url(source) ? fetch_material(source, request.time_limit)
                                                 : read_material(source, notices));
    for (const std::string& fingerprint : materials.back().fingerprints()) offered.insert(fingerprint);
  }
  StoreReport report = edit(folder, [&](StoreEditor& editor) {
    for (const Material& material : materials) add_certificates(material, request, editor);
    for (const std::string& fingerprint : request.fingerprints) {
      if (!offered.contains(fingerprint)) throw Refusal(code::fingerprint_unmatched, {{"fingerprint", fingerprint}});
    }
    for (const Material& material : materials) add_lists(material, editor);
  });
  report.warnings = std::move(notices);
  return report;
}

StoreReport list_store(const std::string& folder) {
  Store store(folder);
  StoreEditor editor(store);
  editor.list_all();
  return editor.report();
}

StoreReport remove_from_store(const std::string& folder, const std::vector<std::string>& targets) {
  Messages notices;
  std::map<std::string, std::vector<std::string>> fingerprints;
  for (const std::string& target : targets) {
    if (fingerprints.contains(target)) continue;
    std::vector<std::string>& its = fingerprints[target];
    if (net::is_http_url(target)) {
      notices.push_back({code::store_address_forgotten, {{"address", target}}});
    } else if (const auto digits = read_fingerprint(target)) {
      its = {*digits};
    } else if (target != standard_stream && !path_exists(target)) {
      throw CannotRun(code::store_no_match, {{"target", target}}, {code::expected_fingerprint});
    } else {
      its = read_material(target, notices).fingerprints();
    }
  }
  StoreReport report = edit(folder, [&](StoreEditor& editor) {
    for (const auto& [target, its] : fingerprints) {
      bool matched = editor.remove_address(target);
      for (const std::string& fingerprint : its) matched = editor.remove(fingerprint) || matched;
      if (!matched) throw Refusal(code::store_no_match, {{"target", target}});
    }
  });
  report.warnings = std::move(notices);
  return report;
}

StoreReport update_store(const std::string& folder, std::chrono::seconds time_limit) {
  Messages warnings;
  Messages unfetched;
  std::vector<Material> materials;
  // Before the lock is taken, so that a slow server holds up no other change.
  for (const std::string& url : addresses_to_fetch(folder, warnings)) {
    try {
      materials.push_back(fetch_material(url, time_limit));
    } catch (const Undecided& failure) {
      unfetched.push_back(failure.message());
    }
  }
  Messages failures;
  StoreReport report = edit(folder, [&](StoreEditor& editor) {
    failures = unfetched;
    for (const Material& material : materials) take_fresh_lists(material, editor, failures);
  });
  report.warnings = std::move(warnings);
  report.failures = std::move(failures);
  return report;
}

}  // namespace hrss::trust
