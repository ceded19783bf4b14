#pragma once

#include <functional>
#include <optional>
#include <shared_mutex>
#include <string>
#include <vector>

#include "base/in_order.hpp"
#include "base/input_file.hpp"
#include "seal/cases.hpp"
#include "trust/evidence_fetcher.hpp"

namespace hrss::verify {

/// The options that every verifying command shares. Each path is a file, a bundle or a folder.
struct VerifyOptions {
  std::vector<std::string> anchors;
  std::vector<std::string> intermediates;
  std::vector<std::string> crls;
  std::vector<std::string> ocsp_responses;
  /// Paths or URLs.
  std::vector<std::string> seal_lists;
  std::vector<std::string> expected_seal_ids;
  std::vector<std::string> expected_signers;
  std::vector<std::string> expected_makers;
  /// Credit codes, as typed.
  std::vector<std::string> expected_codes;
  seal::Policy policy;
  /// Now, if not given.
  std::optional<Time> at;
  /// Fetch CRLs and OCSP answers from the addresses in certificates that have a path.
  bool online = false;
  std::optional<std::string> status_command;
  trust::FetchOptions fetch;
  /// Put each file's SM3 into its report.
  bool hash_files = false;
  /// The folder of a trust store, which is read only when there are no `anchors`.
  std::optional<std::string> store;
};

using seal::Case;

/// The trust and evidence of one run.
class Verifier {
 public:
  /// Reads the files that the options name.
  explicit Verifier(VerifyOptions options);

  /// The cases are one file's. Where the options ask for it, evidence that they lack is fetched first.
  /// Threads may call it at once. With their `turn` they fetch in the order of the files, so that no report depends on
  /// which thread was faster.
  std::vector<Result> judge(const std::vector<Case>& cases, const Turn& turn = {});

  [[nodiscard]] Time now() const;
  /// Moves the time of verification on to the present, unless the options fix it. Other threads may be judging.
  void follow_clock();
  /// Answers that are about to run out are dropped, to be asked for again.
  void set_now(Time now);
  [[nodiscard]] std::chrono::seconds time_limit() const { return options_.fetch.time_limit; }
  /// Expected signers, intermediates and anchors: a signature that does not carry its certificate may be by any.
  [[nodiscard]] pki::Certificates given_certificates() const;
  [[nodiscard]] bool names_anchors() const { return !options_.anchors.empty(); }
  /// Every path that the options name.
  [[nodiscard]] std::vector<std::string> inputs() const;
  /// What the verdicts rest on, by the name of its option.
  [[nodiscard]] Facts trust_inputs() const;
  /// In hex, if the options ask for it and the file can be read once more.
  [[nodiscard]] std::optional<std::string> file_sm3(InputFile& file) const;
  [[nodiscard]] const seal::Policy& policy() const { return policy_; }
  /// Files in the given folders that could not be used.
  [[nodiscard]] const Messages& notices() const { return notices_; }

 private:
  void fetch_seal_lists();
  /// True when it has added something to the context.
  bool gather(const seal::Judgement& judgement);

  VerifyOptions options_;
  trust::EvidenceFetcher fetcher_;
  /// Apart from the context, which another thread may be renewing.
  seal::Policy policy_;
  seal::Context context_;
  /// As it was before anything was fetched, with the time from which the answers date.
  seal::Context unasked_;
  std::unique_ptr<std::shared_mutex> context_mutex_ = std::make_unique<std::shared_mutex>();
  Messages notices_;
};

}  // namespace hrss::verify
