#pragma once

#include <array>
#include <map>

#include "report/missing.hpp"
#include "report/report.hpp"

namespace hrss {

/// The counts that close a batch.
class Tally {
 public:
  void add(const Report& report);
  void ignore() { ++ignored_; }

  [[nodiscard]] std::size_t files() const;
  [[nodiscard]] std::size_t ignored() const { return ignored_; }

  [[nodiscard]] Message totals() const;
  /// A line for each step and code that was a file's reason, the most frequent first.
  [[nodiscard]] std::string reasons() const;
  [[nodiscard]] Messages missing() const { return missing_.lines(); }
  /// Of `stamp`: the cause, if several files were refused and all for the same.
  [[nodiscard]] std::optional<Message> common_cause() const;

 private:
  [[nodiscard]] std::size_t count(Verdict verdict) const { return by_verdict_.at(static_cast<std::size_t>(verdict)); }

  std::array<std::size_t, 3> by_verdict_{};
  std::size_t not_run_ = 0;
  std::size_t ignored_ = 0;
  bool is_stamping_ = false;
  bool is_dry_run_ = false;
  std::optional<Message> first_refusal_;
  std::size_t stamped_before_ = 0;
  std::map<std::string, std::size_t> by_reason_;
  MissingList missing_;
};

}  // namespace hrss
