#include "trust/evidence_fetcher.hpp"

#include <algorithm>

#include "base/error.hpp"
#include "base/input_file.hpp"
#include "base/output_file.hpp"
#include "der/armor.hpp"
#include "der/oids.hpp"
#include "der/values.hpp"
#include "messages/network.hpp"
#include "messages/revocation.hpp"
#include "net/http.hpp"
#include "pki/crl_scope.hpp"
#include "pki/revocation.hpp"

namespace hrss::trust {
namespace {

/// RFC 8954 2.1 lets responders ignore a longer or shorter one.
constexpr std::size_t nonce_size = 16;

/// Responders that produce their answers in advance send no nonce: such an answer must at least be current.
bool is_replay(const pki::OcspResponse& response, const pki::OcspAnswer& answer, ByteView nonce, Time now) {
  const pki::Extension* echo = pki::find_extension(response.extensions, oid::ocsp_nonce);
  if (echo == nullptr) return answer.runs_out() < now;
  return !equal(echo->value, nonce) && !equal(der::unwrap_string(echo->value), nonce);
}

/// Why an answer is not taken. One that names a revocation always is: that holds however old it is.
std::optional<Message> fault_in(const pki::OcspResponse& response, const pki::StatusQuestion& question, ByteView nonce,
                                Time now) {
  if (response.status != 0)
    return Message(code::ocsp_not_successful, {{"status", pki::ocsp_status_name(response.status)}});
  const auto answer = std::find_if(response.answers.begin(), response.answers.end(), [&](const pki::OcspAnswer& each) {
    return each.is_about(*question.certificate, *question.issuer);
  });
  if (answer == response.answers.end()) return Message(code::ocsp_other_certificate);
  if (answer->revocation || !is_replay(response, *answer, nonce, now)) return std::nullopt;
  return Message(code::answer_replayed, {{"time", response.produced_at}});
}

/// RFC 5019 has every responder take SHA-1; those of Chinese CAs may know their certificates only by SM3.
std::vector<crypto::Digest> certificate_id_digests(const pki::Certificate& issuer) {
  if (issuer.key.type() == crypto::KeyType::sm2) return {crypto::Digest::sm3, crypto::Digest::sha1};
  return {crypto::Digest::sha1};
}

bool says_unknown(const pki::OcspResponse& response) {
  return response.status != 0 || std::none_of(response.answers.begin(), response.answers.end(),
                                              [](const pki::OcspAnswer& each) { return each.good || each.revocation; });
}

/// The server is there, and answered with an HTTP error or an error page: it may take another question.
bool is_rejection(const Message& failure) {
  return failure.code == code::answer_unusable ||
         (!failure.causes.empty() && failure.causes[0].code == code::http_status);
}

}  // namespace

EvidenceFetcher::EvidenceFetcher(FetchOptions options) : options_(std::move(options)) {
  if (options_.evidence_folder) make_folder(*options_.evidence_folder);
}

template <class Value>
Value EvidenceFetcher::download(const std::string& url, Bytes body, std::size_t size_limit,
                                Value (*parse)(const Blob&)) {
  if (const auto dead = dead_addresses_.find(url); dead != dead_addresses_.end()) throw Undecided(dead->second);
  try {
    const Blob answer(net::fetch({url, options_.time_limit, size_limit, "application/ocsp-request", std::move(body)}));
    return parse(der::in_binary(answer));
  } catch (const Malformed& damage) {
    dead_addresses_.emplace(url, Message(code::answer_unusable, {{"address", url}}, {damage.message()}));
  } catch (const Undecided& failure) {
    dead_addresses_.emplace(url, failure.message());
  }
  throw Undecided(dead_addresses_.at(url));
}

/// Named by content, so that runs add to the folder and never replace what is in it.
void EvidenceFetcher::keep(const Blob& der, std::string_view suffix) const {
  if (!options_.evidence_folder) return;
  const std::string path =
      *options_.evidence_folder + '/' + to_hex(crypto::sm3(der)).substr(0, 32) + std::string(suffix);
  if (!path_exists(path)) write_file({path, Overwrite::allowed}, der);
}

void EvidenceFetcher::fetch_crl(const std::string& url, const pki::StatusQuestion& question, seal::Context& context,
                                pki::Trust& fetched) {
  if (!crls_.contains(url)) {
    const pki::CrlPtr crl = download(url, {}, limits::fetched_list_bytes, pki::parse_crl);
    keep(crl->der, ".crl");
    context.trust.crls.push_back(crl);
    crls_.emplace(url, crl);
  }
  const pki::CrlPtr& crl = crls_.at(url);
  if (!pki::speaks_for_issuer(*crl, *question.certificate)) {
    throw Undecided(code::answer_unusable, {{"address", url}},
                    {{code::crl_other_issuer, {{"issuer", crl->issuer.text()}}}});
  }
  fetched.crls.push_back(crl);
}

void EvidenceFetcher::ask_responder(const std::string& url, const pki::StatusQuestion& question, seal::Context& context,
                                    pki::Trust& fetched) {
  const Bytes nonce = crypto::random_bytes(nonce_size);
  pki::OcspResponsePtr response;
  const std::vector<crypto::Digest> digests = certificate_id_digests(*question.issuer);
  const bool was_dead = dead_addresses_.contains(url);
  for (const crypto::Digest digest : digests) {
    try {
      response = download(url, pki::encode_ocsp_request(*question.certificate, *question.issuer, digest, nonce),
                          limits::answer_bytes, pki::parse_ocsp_response);
      if (!says_unknown(*response)) break;
    } catch (const Undecided& failure) {
      if (was_dead || digest == digests.back() || !is_rejection(failure.message())) throw;
      dead_addresses_.erase(url);
    }
  }
  if (const auto fault = fault_in(*response, question, nonce, context.now))
    throw Undecided(code::answer_unusable, {{"address", url}}, {*fault});
  keep(response->der, ".ocsp");
  context.trust.ocsp_responses.push_back(response);
  fetched.ocsp_responses.push_back(response);
}

bool EvidenceFetcher::fetch_status(const pki::StatusQuestion& question, seal::Context& context) {
  const pki::Certificate& certificate = *question.certificate;
  const std::string key(as_text(certificate.der));
  pki::Trust& fetched = fetched_[key];
  fetched.intermediates = context.trust.intermediates;
  bool asked_now = false;
  const auto ask_each = [&](const std::vector<std::string>& urls, auto ask) {
    for (const std::string& url : urls) {
      if (pki::find_status(certificate, *question.issuer, question.time, fetched).is_known()) return;
      if (!asked_.emplace(key, url).second) continue;
      asked_now = true;
      try {
        (this->*ask)(url, question, context, fetched);
      } catch (const Undecided& failure) {
        context.trust.fetch_failures[key].push_back(failure.message());
      }
    }
  };
  ask_each(certificate.crl_addresses(), &EvidenceFetcher::fetch_crl);
  ask_each(certificate.values.ocsp_addresses, &EvidenceFetcher::ask_responder);
  return asked_now;
}

void EvidenceFetcher::fetch_seal_list(const std::string& url, seal::Context& context) {
  if (!asked_.emplace("", url).second) return;
  try {
    context.seal_lists.push_back(download(url, {}, limits::fetched_list_bytes, seal::parse_seal_list));
    keep(context.seal_lists.back()->der, ".esrl");
  } catch (const Undecided& failure) {
    context.seal_list_failures.push_back(failure.message());
  }
}

}  // namespace hrss::trust
