#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

/// Verifies electronic seals and signatures as `hrss-seal verify-seal` and `verify-sig` do. Needs C++17.
///
/// Later releases keep these names and meanings, and may add members at the end of a struct, steps and codes.
/// Messages are English and their wording may change: decide by codes. Text is UTF-8; that which comes from a file
/// may hold control characters.
namespace hrss_seal {

using Time = std::chrono::time_point<std::chrono::system_clock, std::chrono::seconds>;

/// The work could not be done, where the command would exit with 2. A damaged or forged file is a verdict instead.
class Error : public std::runtime_error {
 public:
  Error(const std::string& code, const std::string& message)
      : std::runtime_error(message), code_(std::make_shared<const std::string>(code)) {}

  /// Stable, such as `seal-id-alone`.
  [[nodiscard]] const std::string& code() const noexcept { return *code_; }

 private:
  /// Shared, so that copying the exception cannot throw.
  std::shared_ptr<const std::string> code_;
};

/// Without usable evidence, a step is indeterminate when it is required, and else skipped with a warning.
enum class Evidence { required, optional };

/// Each member is the command-line option of its name. A path is a file, a bundle or a folder.
struct Options {
  /// Paths of anchors. Nothing is trusted by default.
  std::vector<std::string> trust;
  /// Paths of intermediates, which confer no trust.
  std::vector<std::string> chain;
  std::vector<std::string> crl;
  std::vector<std::string> ocsp;
  /// Paths, or URLs, which are fetched even without `online`.
  std::vector<std::string> seal_list;

  /// Fetch CRLs and OCSP answers for certificates that have a path.
  bool online = false;
  /// A folder to keep what was fetched.
  std::optional<std::string> save_evidence;
  /// A program to ask for each seal's status.
  std::optional<std::string> status_command;
  /// For each request and each run of that program: 1 to 3600 seconds, by default 15.
  std::optional<std::chrono::seconds> timeout;

  Evidence revocation = Evidence::required;
  /// By default required under the profile `hrss`, or with a status command or a seal list URL.
  std::optional<Evidence> seal_status;
  /// The time of verification; by default, when the Verifier is made.
  std::optional<Time> at;
  bool strict = false;
  bool require_timestamp = false;
  /// Needs one of the next two, because any trusted certificate can make a seal with any ID.
  std::vector<std::string> expect_seal_id;
  /// Paths of certificates.
  std::vector<std::string> expect_signer;
  std::vector<std::string> expect_maker;
  /// Credit codes of the signer's organisation. They serve `expect_seal_id` too.
  std::vector<std::string> expect_code;
  /// In a signature without a seal, SHA-1, MD5 and short RSA keys are only a warning.
  bool allow_weak = false;

  /// The folder of a trust store, as `hrss-seal trust` keeps it. It is read only when `trust` is empty.
  std::optional<std::string> store;
  /// Without `store`, read the user's own, as the command does. By default no store is read.
  bool use_default_store = false;

  /// Opens encrypted PDFs: the user or the owner password, in UTF-8.
  std::optional<std::string> document_password;
};

/// Accept only `valid`: `indeterminate` means that evidence is missing or something is not supported.
enum class Verdict { indeterminate, valid, invalid };

enum class Status { indeterminate, passed, failed, skipped };

struct Message {
  std::string code;
  std::string message;
};

struct Step {
  std::string id;
  /// Where the standard asks for it.
  std::string clause;
  Status status = Status::indeterminate;
  /// These two are empty when it passed.
  std::string code;
  std::string message;
  /// They never change the verdict.
  std::vector<Message> warnings;
};

struct Certificate {
  /// The subject in a few words, for people.
  std::string name;
  std::string subject;
  std::string issuer;
  /// In hex.
  std::string serial;
  Time valid_from;
  Time valid_to;
  /// Of the whole certificate, in hex.
  std::string sm3;
};

struct Seal {
  std::string id;
  std::string name;
  Time valid_from;
  Time valid_to;
};

/// One signature or seal. Who and when are what the file says: rely on them only when the verdict is `valid`.
struct Result {
  Verdict verdict = Verdict::indeterminate;
  /// `hrss` or `gbt38540`; empty when it could not be parsed.
  std::string profile;
  std::vector<Step> steps;
  std::optional<Seal> seal;
  std::optional<Certificate> signer;
  std::optional<Certificate> maker;
  /// The signer's claim, unless `signed_at_basis` in the JSON says otherwise.
  std::optional<Time> signed_at;
};

/// One file.
struct Report {
  /// The worst of the results.
  Verdict verdict = Verdict::indeterminate;
  Time verified_at;
  /// In the file's order; never empty.
  std::vector<Result> results;
  /// Damaged files in the given folders, which were passed over.
  std::vector<Message> notices;
  /// All of this and more, as the line that the command prints: see report.schema.json.
  std::string json;
};

/// Trust, evidence and a time of verification, fixed when it is made: a program that runs for long makes a new one
/// from time to time. Copies share it all, and may be used from several threads at once.
///
/// Every function throws Error, and nothing else but std::bad_alloc. The path `-` is standard input.
/// A program that lets it fetch evidence should ignore SIGPIPE; one that gives a status command must not ignore
/// SIGCHLD.
class Verifier {
 public:
  /// Reads the files that the options name.
  explicit Verifier(const Options& options);
  // Declared so that a move copies too, and leaves no empty verifier behind.
  Verifier(const Verifier&) = default;
  Verifier& operator=(const Verifier&) = default;

  /// The signatures in a document; or a detached signature FILE.ses, whose original is FILE beside it.
  [[nodiscard]] Report verify_signature_file(const std::string& path) const;
  /// A detached signature, and the file that it should protect.
  [[nodiscard]] Report verify_signature_file(const std::string& path, const std::string& original) const;
  [[nodiscard]] Report verify_seal_file(const std::string& path) const;

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace hrss_seal
