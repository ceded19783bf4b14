#pragma once

#include "document/draft.hpp"
#include "ofd/pages.hpp"
#include "ofd/survey.hpp"
#include "placement/placement.hpp"

namespace hrss::ofd {

/// One more seal for a package (GB/T 33190 18).
class Draft final : public document::Draft {
 public:
  /// Hashes every entry. Throws Refusal when the document is locked. The package must outlive it.
  Draft(Package& package, const Survey& survey, const Pages& pages, const seal::Seal& seal,
        const document::StampRequest& request, const std::vector<placement::Appearance>& appearances);

  bool write(document::Signer& signer, const document::Output& output) override;
  std::optional<std::size_t> find_in(InputFile& stamped) override;

 private:
  /// Signature.xml, which is what gets signed.
  [[nodiscard]] Bytes description(Time time) const;
  /// Every entry but those.
  void choose_references(std::set<std::string> left_out, const seal::Seal& seal);

  Package& package_;
  /// Of the new signature's files, with its closing `/`.
  std::string folder_;
  /// Its picture is, and that is most of a seal and of a signature.
  bool seal_is_packed_;
  std::vector<zip::Change> changes_;
  std::vector<Reference> references_;
  std::vector<StampAnnot> stamps_;
};

}  // namespace hrss::ofd
