#pragma once

#include "ofd/cases.hpp"
#include "placement/placement.hpp"

namespace hrss::ofd {

struct StampRequest {
  /// Which DocBody, from 1.
  std::size_t document = 1;
  placement::Request placement;
  /// Protect the signature list too, so that no seal can follow.
  bool lock = false;
};

/// One more seal for a package, from its placement to the written file (GB/T 33190 18).
class Draft {
 public:
  /// Hashes every entry. Throws Refusal when the document may not or cannot take the seal. The package must outlive it.
  Draft(Package& package, const Survey& survey, const seal::Seal& seal, const StampRequest& request);

  [[nodiscard]] const Location& location() const { return location_; }
  [[nodiscard]] const Messages& warnings() const { return warnings_; }

  /// Signature.xml, which is what gets signed.
  [[nodiscard]] Bytes description(Time time) const;

  /// The package cannot be used afterwards.
  void write(const Bytes& description, const Bytes& signed_value, int file, const std::string& destination);

 private:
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
  Location location_;
  Messages warnings_;
};

}  // namespace hrss::ofd
