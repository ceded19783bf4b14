#pragma once

#include <optional>
#include <string>

#include "report/outcome.hpp"

namespace hrss::pki {

struct Revoked {
  Time time;
  std::string reason;
  /// Of a certificate: since when its CA knows or suspects that it was invalid.
  std::optional<Time> invalid_from;
};

/// Whether missing evidence is indeterminate, or skipped with a warning.
enum class Requirement { required, optional };

/// The wording for each way that a status can turn out.
struct StatusCodes {
  Code revoked;
  Code revoked_later;
  Code unknown;
  Code not_checked;
};

/// What the evidence says about one certificate or seal at one time. Pieces are added one by one; revocation at or
/// before the time wins over any other, whatever their order.
class StatusFindings {
 public:
  explicit StatusFindings(Time time) : time_(time) {}

  /// Authentic evidence names it as revoked.
  void add_revocation(const Revoked& revoked);
  /// Authentic evidence is complete and fresh, so it would name any revocation up to the time.
  void add_proof(std::string source);
  /// Why a piece of evidence proves nothing.
  void add_gap(Message why);
  /// Evidence names it as revoked, and a limit kept us from learning whether that is authentic. Nothing clears it then.
  void add_doubt(Message why) { doubt_ = std::move(why); }

  /// Whether adding it would change the findings.
  [[nodiscard]] bool is_news(const Revoked& revoked) const;
  [[nodiscard]] bool has_proof() const { return source_.has_value(); }
  [[nodiscard]] bool is_in_doubt() const { return doubt_.has_value(); }

  [[nodiscard]] Time time() const { return time_; }
  [[nodiscard]] bool is_revoked() const { return earliest_ && earliest_->time <= time_; }
  [[nodiscard]] bool is_good() const { return !is_revoked() && has_proof() && !is_in_doubt(); }
  [[nodiscard]] bool is_known() const { return is_revoked() || is_good(); }

  /// The findings as the outcome of a step. `facts` name the subject; `advice` follows the gaps when it is unknown.
  [[nodiscard]] Outcome judge(const StatusCodes& codes, Facts facts, Requirement requirement,
                              const Messages& advice = {}) const;

 private:
  Time time_;
  std::optional<Revoked> earliest_;
  std::optional<Time> invalid_from_;
  std::optional<std::string> source_;
  std::optional<Message> doubt_;
  Messages gaps_;
};

}  // namespace hrss::pki
