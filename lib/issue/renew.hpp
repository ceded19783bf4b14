#pragma once

#include "issue/make_seal.hpp"

namespace hrss::issue {

struct Renewal {
  /// The old seal's path.
  std::optional<std::string> seal;
  /// Paths of seal lists, none of which may revoke it.
  std::vector<std::string> lists;
  /// The maker's certificate was renewed under a new key of the same CA.
  bool ca_rekeyed = false;
};

class OldSeal {
 public:
  /// Throws Refusal when the file is no seal.
  explicit OldSeal(const Renewal& renewal);

  /// All that it holds, but for its dates.
  [[nodiscard]] SealRequest request() const;
  /// For what the order left open. Returns the warnings.
  Messages complete_dates(SealRequest& request) const;
  /// Throws Refusal when this maker did not make it, or a list revokes it. Returns the warnings.
  [[nodiscard]] Messages require_renewable(const pki::Certificate& maker) const;

 private:
  const Renewal& renewal_;
  seal::Parsed<seal::SealPtr> seal_;
};

}  // namespace hrss::issue
