// Internal.
#pragma once

#include "pdf/comparison.hpp"
#include "pdf/signature.hpp"
#include "report/outcome.hpp"

/// What DocMDP and Lock ask beyond the comparison that every signature gets (ISO 32000-2 12.8.2.2).
namespace hrss::pdf {

/// Gathers what later revisions did that is harmless only to a signature without a P.
class Liberties {
 public:
  /// After check_changes() has passed the pair.
  void take_in(RevisionPair& pair, bool adds_time_stamp);

  /// For a signature that all these revisions follow.
  [[nodiscard]] Outcome check(const FoundSignature& signature) const;

 private:
  /// Where a signature shows in a place that was not kept for one.
  std::optional<std::size_t> page_;
  bool is_more_than_evidence_ = false;
};

/// From the order of the signatures alone: none but time stamps may follow a P of 1.
Outcome check_order(const std::vector<FoundSignature>& signatures, std::size_t index);

}  // namespace hrss::pdf
