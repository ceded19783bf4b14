#pragma once

#include <map>

#include "report/report.hpp"

namespace hrss {

/// Something that the user could fetch, and without which a file stays indeterminate.
struct Missing {
  enum class Kind { issuer, root, crl, seal_list };

  Kind kind = Kind::issuer;
  /// Whose it is.
  std::string name;
  /// As a certificate gives it. Nobody vouches for it, and it is never contacted here.
  std::string address;

  /// What to get, and the command that then adds it.
  [[nodiscard]] Message advice(bool names_anchors) const;
};

std::optional<Missing> missing_for(const Step& step);

/// Over a batch: each thing once, with the number of files that wait for it.
class MissingList {
 public:
  void add(const Report& report);
  /// The most wanted first.
  [[nodiscard]] Messages lines() const;

 private:
  struct Waiting {
    Missing missing;
    std::size_t files = 0;
  };

  std::map<std::pair<Missing::Kind, std::string>, Waiting> waiting_;
  bool names_anchors_ = false;
};

}  // namespace hrss
