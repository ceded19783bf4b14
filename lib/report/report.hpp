#pragma once

#include <optional>
#include <string>
#include <vector>

#include "base/box.hpp"
#include "base/bytes.hpp"
#include "report/outcome.hpp"

namespace hrss {

/// From best to worst.
enum class Verdict { valid, indeterminate, invalid };

std::string_view verdict_name(Verdict verdict);
/// For people, in their language.
Code verdict_word(Verdict verdict);
Code status_word(Status status);

struct Step {
  std::string_view id;
  std::string_view clause;
  Outcome outcome;
};

struct CertificateSummary {
  /// The subject in a few words, for people.
  std::string name;
  std::string subject;
  std::string issuer;
  std::string serial;
  Period validity;
  std::string sm3;
  /// Empty unless it has one whose check character holds.
  std::string credit_code;
};

struct SealSummary {
  std::string id;
  std::string name;
  std::int64_t version = 0;
  std::string vendor;
  std::int64_t type = 0;
  Time created_at;
  Period validity;
  std::size_t owner_count = 0;
  std::string picture_type;
  std::int64_t width_mm = 0;
  std::int64_t height_mm = 0;
  Blob picture;
  /// By its content; empty when a browser could not show it.
  std::string_view picture_content_type;
};

struct TimeStampSummary {
  Time time;
  std::string policy;
  std::string serial;
  std::optional<CertificateSummary> authority;
  /// The step `timestamp` passed, so the signature existed at `time`.
  bool holds = false;
};

/// Where a seal shows. Nothing for what the file does not say, or says of a page that is not there.
struct StampPosition {
  /// From 1.
  std::optional<std::size_t> page;
  std::optional<Box> box;
  std::optional<Box> clip;
};

/// Where a signature is, inside a document.
struct Location {
  std::string entry;
  /// From 1.
  std::size_t document = 1;
  std::vector<StampPosition> stamps;
};

/// One signature, seal or certificate.
struct Result {
  std::string_view profile;
  std::optional<Time> signed_at;
  /// The signature states no time, so `signed_at` is the time of verification.
  bool is_undated = false;
  /// A document time stamp: its signer is the authority, and it approves of nothing.
  bool is_time_stamp = false;
  std::optional<TimeStampSummary> time_stamp;
  std::optional<SealSummary> seal;
  std::optional<CertificateSummary> signer;
  std::optional<CertificateSummary> maker;
  std::vector<Step> steps;
  std::optional<Location> location;
  /// For a certificate or CRL that was checked against a template.
  std::optional<Message> profile_reason;
  std::optional<CertificateSummary> certificate;
  Facts decoded;

  [[nodiscard]] Verdict verdict() const;
  [[nodiscard]] const Step* first_failure() const;
  /// A time stamp holds, and is close enough to the signing time to vouch for it.
  [[nodiscard]] bool is_signing_time_proven() const;
  /// The first step that failed, else the first that is indeterminate.
  [[nodiscard]] const Step* first_fault() const;
  [[nodiscard]] const Step* find(std::string_view step_id) const;
};

/// One input file.
struct Report {
  std::string_view command;
  std::string file;
  Time verified_at;
  std::vector<Result> results;
  /// Files in the given folders that could not be used: they might have held a revocation.
  Messages notices;
  /// Why the command could not run on this file.
  std::optional<Message> error;
  /// The file that the command wrote.
  std::optional<std::string> output;
  /// Only where it was asked for: it costs a pass over the file.
  std::optional<std::string> file_sm3;
  /// The anchors were named by --trust, so advice to add something to the trust store would not help.
  bool names_anchors = false;
  /// `stamp` only tried where the seal would go.
  bool is_dry_run = false;

  [[nodiscard]] Verdict verdict() const;
};

/// A container on a USB key.
struct KeyListing {
  std::string container;
  std::optional<CertificateSummary> certificate;
};

/// What a command that verifies nothing has written.
struct Receipt {
  std::string_view command;
  std::string output;
  std::optional<SealSummary> seal;
  std::optional<CertificateSummary> maker;
  struct List {
    std::uint64_t number = 0;
    Period period;
    std::size_t entries = 0;
    /// There was no list at that path before.
    bool created = false;
  };
  std::optional<List> list;
  Messages warnings;
  /// Nothing is wrong, but some users will want to know.
  Messages notes;
};

}  // namespace hrss
