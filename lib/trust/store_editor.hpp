#pragma once

#include "trust/store_report.hpp"

namespace hrss::trust {

/// What the store's certificates say of a list's signature.
enum class Provenance {
  /// A certificate with a path signed it.
  vouched_for,
  /// Its signer is not there or has no path. A verification may still bring what is missing.
  unknown,
  forged
};

/// Puts values into an open store and takes them out, and keeps a record of it. No list ever replaces another.
class StoreEditor {
 public:
  explicit StoreEditor(Store& store) : store_(store), trust_(store.certificates()) {}

  /// An anchor stays one.
  void add(const pki::CertificatePtr& certificate, Role role);
  void add(const pki::Crl& crl);
  void add(const seal::SealList& list);
  void add_address(const std::string& url);
  /// These are false when there is no such thing.
  bool remove(const std::string& fingerprint);
  bool remove_address(const std::string& url);
  /// Puts every entry on the record.
  void list_all();

  [[nodiscard]] const pki::Trust& certificates() const { return trust_; }
  [[nodiscard]] bool has_path(const pki::CertificatePtr& certificate) const;
  [[nodiscard]] Provenance provenance(const pki::Crl& crl) const;
  [[nodiscard]] Provenance provenance(const seal::SealList& list) const;
  /// The store has a later edition of it, from the same signer.
  [[nodiscard]] bool is_outdated(const pki::Crl& crl) const;
  [[nodiscard]] bool is_outdated(const seal::SealList& list) const;

  [[nodiscard]] bool has_changed() const { return has_changed_; }
  [[nodiscard]] StoreReport report() const;

 private:
  /// True when it is new.
  bool put(StoreEntry entry, const Blob& der);
  void record(const StoreEntry& entry, Change change);
  void warn_if_unchecked(const Blob& der, Provenance found);
  void link_editions(const pki::Crl& crl);
  void describe_certificate(StoreItem& item) const;
  [[nodiscard]] bool is_signed_by(const pki::Crl& crl, const pki::Certificate& signer) const;
  /// Those with a path.
  [[nodiscard]] pki::Certificates signers_of(const pki::Crl& crl) const;
  [[nodiscard]] pki::Certificates named(const pki::Name& subject) const;

  Store& store_;
  pki::Trust trust_;
  std::vector<StoreItem> items_;
  bool has_changed_ = false;
};

}  // namespace hrss::trust
