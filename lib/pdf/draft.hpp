#pragma once

#include "document/draft.hpp"
#include "pdf/field_writer.hpp"
#include "pdf/stampable.hpp"

// Internal.
namespace hrss::pdf {

/// Where the prepared field of that name shows, if it does. Throws Refusal when it cannot be filled.
std::optional<placement::Appearance> place_of_field(Stampable& document, const std::string& name);

/// One more seal for a PDF, as an incremental update (GM/T 0112).
class Draft final : public document::Draft {
 public:
  /// The document must outlive it. `path` names its file in errors.
  Draft(Stampable& document, std::string path, const seal::Seal& seal, const document::StampRequest& request,
        std::vector<placement::Appearance> appearances);

  bool write(document::Signer& signer, const document::Output& output) override;
  std::optional<std::size_t> find_in(InputFile& stamped) override;

 private:
  /// Takes the first of the places for it, if it shows.
  void plan_prepared_field(const std::string& name);
  [[nodiscard]] bool shows() const { return !location->stamps.empty(); }
  [[nodiscard]] std::string signature_entries(Time time) const;

  Stampable& document_;
  std::string path_;
  std::string picture_type_;
  std::uint64_t file_size_;
  bool lock_;
  FieldPlan fields_;
};

}  // namespace hrss::pdf
