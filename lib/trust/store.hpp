#pragma once

#include <array>
#include <functional>

#include "base/descriptor.hpp"
#include "pki/trust.hpp"
#include "seal/seal_list.hpp"

namespace hrss::trust {

enum class Role { anchor, intermediate, crl, seal_list };
inline constexpr std::array<std::string_view, 4> role_names{"anchor", "intermediate", "crl", "seal-list"};

/// A newer CRL that says all that an older one does, but for the certificates that expired or were dropped in between.
struct Successor {
  std::string fingerprint;
  Time issued;
  /// The serial_mark() of each entry that it no longer has.
  std::string dropped;
};

/// One value of the store, with what is known of it without parsing it.
struct StoreEntry {
  Role role = Role::intermediate;
  std::string fingerprint;
  /// The subject of a certificate, or who issued a list.
  pki::Name name;
  Time from;
  std::optional<Time> until;
  /// A CRL that may speak of other issuers' certificates.
  bool is_indirect = false;
  std::optional<Successor> successor;
  /// Its place in the file; or, until it is saved, its bytes.
  std::uint64_t offset = 0;
  std::uint64_t size = 0;
  Blob unsaved;

  [[nodiscard]] bool is_certificate() const { return role == Role::anchor || role == Role::intermediate; }
};

/// SHA-256, in hex.
std::string fingerprint_of(ByteView der);

/// A trust store as it was when it was opened. It is one file that is only ever replaced whole, so a reader needs no
/// lock and never sees half a change. Only its index is read at once.
class Store {
 public:
  /// Empty when the folder or the file is absent.
  explicit Store(std::string folder);

  /// Runs `change` with all other changes kept out, and saves the store if it returns true. It may run twice, so that a
  /// folder is made only for a change that succeeds.
  static void update(const std::string& folder, const std::function<bool(Store&)>& change);

  [[nodiscard]] const std::string& folder() const { return folder_; }
  StoreEntry* find(std::string_view fingerprint);

  /// These throw CannotRun when the bytes are not those that were stored.
  [[nodiscard]] pki::CertificatePtr certificate(const StoreEntry& entry) const;
  [[nodiscard]] pki::CrlPtr crl(const StoreEntry& entry) const;
  [[nodiscard]] seal::SealListPtr seal_list(const StoreEntry& entry) const;
  /// Its anchors and intermediates.
  [[nodiscard]] pki::Trust certificates() const;

  std::vector<StoreEntry> entries;
  /// The URLs that lists were added from.
  std::vector<std::string> addresses;

 private:
  void read_index();
  void save() const;
  [[noreturn]] void fail_as_damaged() const;
  template <class Value>
  Value parsed(const StoreEntry& entry, Value (*parse)(const Blob&)) const;

  std::string folder_;
  Descriptor file_;
};

}  // namespace hrss::trust
