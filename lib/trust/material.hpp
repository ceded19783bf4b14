#pragma once

#include <chrono>

#include "pki/crl.hpp"
#include "seal/seal_list.hpp"

namespace hrss::trust {

/// What one file, folder or URL offers to a store.
struct Material {
  std::string source;
  pki::Certificates certificates;
  std::vector<pki::CrlPtr> crls;
  std::vector<seal::SealListPtr> seal_lists;

  [[nodiscard]] bool has_lists() const { return !crls.empty() || !seal_lists.empty(); }
  [[nodiscard]] bool is_empty() const { return certificates.empty() && !has_lists(); }
  [[nodiscard]] std::vector<std::string> fingerprints() const;
};

/// Never empty. Damaged files in a folder are reported through `notices`.
Material read_material(const std::string& path, Messages& notices);
/// Throws Undecided unless the answer holds something.
Material fetch_material(const std::string& url, std::chrono::seconds time_limit);

}  // namespace hrss::trust
