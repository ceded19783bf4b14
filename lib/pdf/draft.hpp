#pragma once

#include "document/draft.hpp"
#include "pdf/stampable.hpp"
#include "pdf/update.hpp"

// Internal.
namespace hrss::pdf {

/// One more seal for a PDF, as an incremental update (GM/T 0112).
class Draft final : public document::Draft {
 public:
  /// The document must outlive it. `path` names its file in errors.
  Draft(Stampable& document, std::string path, const seal::Seal& seal, bool lock,
        std::vector<placement::Appearance> appearances);

  bool write(document::Signer& signer, const document::Output& output) override;
  std::optional<std::size_t> find_in(InputFile& stamped) override;

 private:
  /// All but the signature dictionary, which is to be object `signature`.
  void add_objects(Update& update, int signature, const picture::Packed* image);
  [[nodiscard]] std::string signature_entries(Time time) const;

  Stampable& document_;
  std::string path_;
  std::string picture_type_;
  std::uint64_t file_size_;
  bool lock_;
  std::vector<placement::Appearance> appearances_;
};

}  // namespace hrss::pdf
