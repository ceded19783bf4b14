#pragma once

#include <map>
#include <set>

#include "pki/standing.hpp"
#include "seal/context.hpp"

namespace hrss::trust {

struct FetchOptions {
  /// For each request, and each run of the status command.
  std::chrono::seconds time_limit = limits::usual_answer_time;
  /// Where to keep what was fetched.
  std::optional<std::string> evidence_folder;
};

/// Adds evidence from the network to a context, or the reason why there is none. Nothing is asked twice.
class EvidenceFetcher {
 public:
  explicit EvidenceFetcher(FetchOptions options);

  /// From the certificate's CRL addresses, and if they do not settle it, from its OCSP addresses. False when the
  /// question was asked before.
  bool fetch_status(const pki::StatusQuestion& question, seal::Context& context);

  void fetch_seal_list(const std::string& url, seal::Context& context);

 private:
  /// A failure is remembered under the address, and the address is then left alone.
  template <class Value>
  Value download(const std::string& url, Bytes body, std::size_t size_limit, Value (*parse)(const Blob&));
  void fetch_crl(const std::string& url, const pki::StatusQuestion& question, seal::Context& context,
                 pki::Trust& fetched);
  void ask_responder(const std::string& url, const pki::StatusQuestion& question, seal::Context& context,
                     pki::Trust& fetched);
  void keep(const Blob& der, std::string_view suffix) const;

  FetchOptions options_;
  std::map<std::string, pki::CrlPtr> crls_;
  std::map<std::string, Message> dead_addresses_;
  /// What each certificate's own addresses have given.
  std::map<std::string, pki::Trust> fetched_;
  /// Certificate and address.
  std::set<std::pair<std::string, std::string>> asked_;
};

}  // namespace hrss::trust
