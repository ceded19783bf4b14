#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "pki/certificate.hpp"

namespace hrss::seal {

/// TBSList. HRSS seal 8 c) names a seal revocation list and defines none: this format is ours (man/formats.md).
struct ListContent {
  struct Entry {
    std::string id;
    Time revoked_at;
    std::optional<std::string> reason;
  };

  std::uint64_t number = 0;
  Time this_update;
  Time next_update;
  std::vector<Entry> entries;
};

struct SealList {
  Blob der;
  ListContent content;
  pki::CertificatePtr signer;
  pki::SignedBytes signature;
  /// Into `content`, by normalized_id(): release 0.2 listed an ID as it was typed.
  std::multimap<std::string, const ListContent::Entry*> by_id;
};

using SealListPtr = std::shared_ptr<const SealList>;

inline constexpr std::string_view seal_list_id = "ESRL";
inline constexpr std::int64_t seal_list_version = 1;

SealListPtr read_seal_list(der::Reader& reader);
SealListPtr parse_seal_list(const Blob& der);

/// The same subject and issuer: a maker's renewed certificate speaks for the seals made under the old one.
bool is_same_maker(const pki::Certificate& left, const pki::Certificate& right);

}  // namespace hrss::seal
