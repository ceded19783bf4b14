#include "verify/verifier.hpp"

#include <mutex>

#include "base/error.hpp"
#include "base/text.hpp"
#include "base/typed.hpp"
#include "messages/answers.hpp"
#include "messages/running.hpp"
#include "net/http.hpp"
#include "pki/credit_code.hpp"
#include "trust/load.hpp"
#include "trust/status_command.hpp"
#include "trust/store_context.hpp"
#include "trust/store_folder.hpp"

namespace hrss::verify {
namespace {

template <class Load>
auto load_all(const std::vector<std::string>& paths, Load load, Messages& notices) {
  decltype(load({}, notices)) values;
  for (const std::string& path : paths) {
    for (auto& value : load(path, notices)) values.push_back(std::move(value));
  }
  return values;
}

std::vector<seal::ExpectedParty> load_parties(const std::vector<std::string>& paths, Messages& notices) {
  std::vector<seal::ExpectedParty> parties;
  parties.reserve(paths.size());
  for (const std::string& path : paths) parties.push_back({path, trust::load_party(path, notices)});
  return parties;
}

std::vector<std::string> read_codes(std::vector<std::string> codes) {
  for (std::string& each : codes) {
    const std::string read = to_upper(typed::narrowed(each));
    if (!pki::is_credit_code(read))
      throw CannotRun(code::bad_option_value, {{"option", "--expect-code"}, {"value", each}},
                      {code::expected_credit_code});
    each = read;
  }
  return codes;
}

}  // namespace

Verifier::Verifier(VerifyOptions options) : options_(std::move(options)), fetcher_(options_.fetch) {
  if (!options_.expected_seal_ids.empty() && options_.expected_signers.empty() && options_.expected_makers.empty() &&
      options_.expected_codes.empty()) {
    throw CannotRun(code::seal_id_alone);
  }
  context_.trust.anchors = load_all(options_.anchors, trust::load_certificates, notices_);
  context_.trust.intermediates = load_all(options_.intermediates, trust::load_certificates, notices_);
  context_.trust.crls = load_all(options_.crls, trust::load_crls, notices_);
  context_.trust.ocsp_responses = load_all(options_.ocsp_responses, trust::load_ocsp_responses, notices_);
  std::vector<std::string> list_paths = options_.seal_lists;
  const bool has_list_urls = std::erase_if(list_paths, net::is_http_url) > 0;
  context_.seal_lists = load_all(list_paths, trust::load_seal_lists, notices_);
  context_.expectations = {options_.expected_seal_ids, load_parties(options_.expected_signers, notices_),
                           load_parties(options_.expected_makers, notices_), read_codes(options_.expected_codes)};
  context_.policy = options_.policy;
  if (options_.store && (!options_.anchors.empty() || !trust::add_store(*options_.store, context_)))
    options_.store.reset();
  context_.policy.require_path = !options_.anchors.empty() || !context_.trust.anchors.empty();
  // Whoever names a source wants its answer: when it fails, a seal of any profile must not pass unchecked.
  if (!context_.policy.seal_status && (has_list_urls || options_.status_command))
    context_.policy.seal_status = pki::Requirement::required;
  context_.now = options_.at ? *options_.at : current_time();
  policy_ = context_.policy;
  unasked_ = context_;
  fetch_seal_lists();
}

void Verifier::fetch_seal_lists() {
  for (const std::string& list : options_.seal_lists) {
    if (net::is_http_url(list)) fetcher_.fetch_seal_list(list, context_);
  }
}

Time Verifier::now() const {
  const std::shared_lock reading(*context_mutex_);
  return context_.now;
}

void Verifier::follow_clock() {
  if (!options_.at && now() != current_time()) set_now(current_time());
}

void Verifier::set_now(Time now) {
  // The shortest-lived answers, a status command's and an OCSP answer without nextUpdate, hold for five minutes.
  constexpr auto renewal = std::chrono::minutes(4);
  const std::lock_guard changing(*context_mutex_);
  context_.now = now;
  if (now - unasked_.now < renewal) return;
  unasked_.now = now;
  context_ = unasked_;
  fetcher_ = trust::EvidenceFetcher(options_.fetch);
  fetch_seal_lists();
}

pki::Certificates Verifier::given_certificates() const {
  const std::shared_lock reading(*context_mutex_);
  pki::Certificates all;
  const auto add = [&](const pki::Certificates& more) { all.insert(all.end(), more.begin(), more.end()); };
  for (const seal::ExpectedParty& party : context_.expectations.signers) add(party.certificates);
  add(context_.trust.intermediates);
  add(context_.trust.anchors);
  return all;
}

std::vector<std::string> Verifier::inputs() const {
  std::vector<std::string> paths;
  for (const auto* more : {&options_.anchors, &options_.intermediates, &options_.crls, &options_.ocsp_responses,
                           &options_.seal_lists, &options_.expected_signers, &options_.expected_makers}) {
    paths.insert(paths.end(), more->begin(), more->end());
  }
  if (options_.store) paths.push_back(trust::store_file(*options_.store));
  return paths;
}

Facts Verifier::trust_inputs() const {
  const std::shared_lock reading(*context_mutex_);
  Facts facts;
  const auto add = [&](std::string_view option, const std::vector<std::string>& values) {
    if (!values.empty()) facts.emplace_back(option, join(values, ", "));
  };
  const auto word = [](pki::Requirement requirement) {
    return requirement == pki::Requirement::required ? "required" : "optional";
  };
  if (options_.store) {
    add("--store", {*options_.store});
  } else {
    add("--trust", options_.anchors.empty() ? std::vector<std::string>{"-"} : options_.anchors);
  }
  for (const pki::CertificatePtr& anchor : context_.trust.anchors)
    facts.emplace_back("", anchor->subject.text() + " (SM3 " + to_hex(anchor->sm3) + ")");
  add("--chain", options_.intermediates);
  add("--crl", options_.crls);
  add("--ocsp", options_.ocsp_responses);
  add("--seal-list", options_.seal_lists);
  add("--expect-seal-id", options_.expected_seal_ids);
  add("--expect-signer", options_.expected_signers);
  add("--expect-code", options_.expected_codes);
  add("--expect-maker", options_.expected_makers);
  if (options_.status_command) facts.emplace_back("--status-command", *options_.status_command);
  facts.emplace_back("--revocation", word(policy().revocation));
  if (policy().seal_status) facts.emplace_back("--seal-status", word(*policy().seal_status));
  for (const auto& [flag, is_set] : {std::pair{"--online", options_.online},
                                     {"--strict", policy().strict},
                                     {"--allow-weak", policy().allow_weak},
                                     {"--require-timestamp", policy().require_time_stamp}}) {
    if (is_set) facts.emplace_back(flag, "✓");
  }
  return facts;
}

std::optional<std::string> Verifier::file_sm3(InputFile& file) const {
  if (!options_.hash_files || !file.is_seekable()) return std::nullopt;
  crypto::Hasher hasher(crypto::Digest::sm3);
  file.stream(0, InputFile::to_end, [&](ByteView piece) { hasher.update(piece); });
  return to_hex(hasher.finish());
}

bool Verifier::gather(const seal::Judgement& judgement) {
  bool added = false;
  if (options_.online) {
    for (const pki::StatusQuestion& question : judgement.questions)
      added = fetcher_.fetch_status(question, context_) || added;
  }
  if (!options_.status_command || !judgement.seal_is_vouched_for) return added;
  const std::string_view key = as_text(judgement.seal->der);
  if (context_.seal_answers.contains(key)) return added;
  context_.seal_answers.emplace(key,
                                trust::ask_status_command(*options_.status_command, *judgement.seal, time_limit()));
  return true;
}

std::vector<Result> Verifier::judge(const std::vector<Case>& cases, const Turn& turn) {
  std::unique_lock changing(*context_mutex_, std::defer_lock);
  if (options_.online || options_.status_command) {
    if (turn) {
      // Signatures remember their outcome, so this does the costly part before the waiting starts.
      for (const std::shared_lock reading(*context_mutex_); const Case& each : cases) each(context_);
      turn();
    }
    changing.lock();
  }
  const auto keeping = changing.owns_lock() ? std::shared_lock<std::shared_mutex>() : std::shared_lock(*context_mutex_);
  std::vector<seal::Judgement> judgements;
  // New evidence can favour another path, and that raises new questions. None is asked twice, so this ends.
  for (bool added = true; added;) {
    added = false;
    judgements.clear();
    for (const Case& each : cases) {
      judgements.push_back(each(context_));
      added = gather(judgements.back()) || added;
    }
  }
  return seal::conclude(std::move(judgements), context_.expectations);
}

}  // namespace hrss::verify
